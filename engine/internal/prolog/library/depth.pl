% Bounded search.

%! call_with_depth_limit(:Goal, +Limit, -Result)
%  Runs Goal, failing each call that is more than Limit deep. Result is the greatest depth so far, or if the limit has cut
%  the search short and there are no more solutions, depth_limit_exceeded. The limit reaches into the control constructs, call/N,
%  phrase, catch/3, once/1, ignore/1, not/1, forall/2, findall, bagof/3, setof/3, aggregate_all/3, maplist/2,3,4, foldl/4,
%  include/3 and exclude/3. Any other built-in is one call, whatever it runs.
call_with_depth_limit(Goal, Limit, Result) :-
    '$integer'(Limit), duplicate_term(search(Limit, 1, no), Search),
    (   bounded_call(Goal, 1, Search), arg(2, Search, Result)
    ;   arg(3, Search, yes), Result = depth_limit_exceeded
    ).

bounded_call(Goal, Depth, Search) :- '$choice'(Level), bounded(Goal, Level, Depth, Search).

% A cut in the body goes back to Level.
bounded(Goal, _, _, _) :- \+ callable(Goal), !, call(Goal).
bounded((A, B), Level, Depth, Search) :- !, bounded(A, Level, Depth, Search), bounded(B, Level, Depth, Search).
bounded((Either ; Or), Level, Depth, Search) :- !,
    (   nonvar(Either), Either = (If -> Then)
    ->  ( bounded_call(If, Depth, Search) -> bounded(Then, Level, Depth, Search) ; bounded(Or, Level, Depth, Search) )
    ;   nonvar(Either), Either = (If *-> Then)
    ->  ( bounded_call(If, Depth, Search) *-> bounded(Then, Level, Depth, Search) ; bounded(Or, Level, Depth, Search) )
    ;   ( bounded(Either, Level, Depth, Search) ; bounded(Or, Level, Depth, Search) )
    ).
bounded((If -> Then), Level, Depth, Search) :- !, bounded((If -> Then ; fail), Level, Depth, Search).
bounded((If *-> Then), Level, Depth, Search) :- !, bounded((If *-> Then ; fail), Level, Depth, Search).
bounded(\+ Goal, _, Depth, Search) :- !, \+ bounded_call(Goal, Depth, Search).
bounded(call(Goal), _, Depth, Search) :- !, bounded_call(Goal, Depth, Search).
bounded(Module:Goal, Level, Depth, Search) :- moved_inward(Goal, Module, Body), !, bounded(Body, Level, Depth, Search).
bounded(!, Level, _, _) :- !, '$cut'(Level).
bounded(true, _, _, _) :- !.
bounded(Goal, _, Depth, Search) :-
    Search = search(Limit, Deepest, _),
    ( Depth > Limit -> '$nb_setarg'(3, Search, yes), fail ; Depth > Deepest -> '$nb_setarg'(2, Search, Depth) ; true ),
    Deeper is Depth+1, '$callee'(Goal, Module, Called),
    (   Module \== []
    ->  '$choice'(Level), clause(Module:Called, Body), bounded(Module:Body, Level, Deeper, Search)
    ;   bounded_builtin(Called, Deeper, Search)
    ).

bounded_builtin(once(Goal), Depth, Search) :- !, once(bounded_call(Goal, Depth, Search)).
bounded_builtin(ignore(Goal), Depth, Search) :- !, ignore(bounded_call(Goal, Depth, Search)).
bounded_builtin(not(Goal), Depth, Search) :- !, \+ bounded_call(Goal, Depth, Search).
bounded_builtin(forall(If, Then), Depth, Search) :- !, forall(bounded_call(If, Depth, Search), bounded_call(Then, Depth, Search)).
bounded_builtin(catch(Goal, Ball, Recovery), Depth, Search) :- !,
    catch(bounded_call(Goal, Depth, Search), Ball, bounded_call(Recovery, Depth, Search)).
bounded_builtin(findall(X, Goal, List), Depth, Search) :- !, findall(X, bounded_call(Goal, Depth, Search), List).
bounded_builtin(findall(X, Goal, List, Tail), Depth, Search) :- !, findall(X, bounded_call(Goal, Depth, Search), List, Tail).
bounded_builtin(bagof(X, Goal, List), Depth, Search) :- !,
    marked_variables(Goal, Marked, Inner), bagof(X, Marked^bounded_call(Inner, Depth, Search), List).
bounded_builtin(setof(X, Goal, Set), Depth, Search) :- !, bounded_builtin(bagof(X, Goal, List), Depth, Search), sort(List, Set).
bounded_builtin(aggregate_all(What, Goal, Result), Depth, Search) :- !, aggregate_all(What, bounded_call(Goal, Depth, Search), Result).
bounded_builtin(maplist(Goal, As), Depth, Search) :- !, maplist(bounded_closure(Goal, Depth, Search), As).
bounded_builtin(maplist(Goal, As, Bs), Depth, Search) :- !, maplist(bounded_closure(Goal, Depth, Search), As, Bs).
bounded_builtin(maplist(Goal, As, Bs, Cs), Depth, Search) :- !, maplist(bounded_closure(Goal, Depth, Search), As, Bs, Cs).
bounded_builtin(foldl(Goal, As, Start, End), Depth, Search) :- !, foldl(bounded_closure(Goal, Depth, Search), As, Start, End).
bounded_builtin(include(Goal, As, Kept), Depth, Search) :- !, include(bounded_closure(Goal, Depth, Search), As, Kept).
bounded_builtin(exclude(Goal, As, Kept), Depth, Search) :- !, exclude(bounded_closure(Goal, Depth, Search), As, Kept).
bounded_builtin(phrase(Body, List), Depth, Search) :- !, bounded_builtin(phrase(Body, List, []), Depth, Search).
bounded_builtin(phrase(Body, List, Rest), Depth, Search) :- nonvar(Body), !,
    dcg_translate_rule((part --> Body), (part(List, Rest) :- Goal)), bounded_call(Goal, Depth, Search).
bounded_builtin(Goal, Depth, Search) :- Goal =.. [call, Closure|Arguments], !, bounded_apply(Closure, Arguments, Depth, Search).
bounded_builtin(Goal, _, _) :- call(Goal).

marked_variables(Goal, Marked, Inner) :-
    strip_module(Goal, Module, Plain),
    (   nonvar(Plain), Plain = Term^Rest -> Marked = [Term|More], marked_variables(Module:Rest, More, Inner)
    ;   Marked = [], Inner = Goal
    ).

bounded_closure(Closure, Depth, Search, A) :- bounded_apply(Closure, [A], Depth, Search).
bounded_closure(Closure, Depth, Search, A, B) :- bounded_apply(Closure, [A, B], Depth, Search).
bounded_closure(Closure, Depth, Search, A, B, C) :- bounded_apply(Closure, [A, B, C], Depth, Search).

bounded_apply(Closure, Arguments, Depth, Search) :- with_arguments(Closure, Arguments, Goal), bounded_call(Goal, Depth, Search).

with_arguments(Closure, Arguments, Goal) :-
    must_be(callable, Closure),
    (   Closure = Module:Inner -> Goal = Module:Whole, with_arguments(Inner, Arguments, Whole)
    ;   Closure =.. Parts, append(Parts, Arguments, All), Goal =.. All
    ).

moved_inward(Goal, Module, Body) :-
    (   ( \+ atom(Module) ; Module == user ; nonvar(Goal), Goal = _:_ ) -> Body = Goal
    ;   var(Goal) -> fail
    ;   Goal = (\+ Inner) -> Body = (\+ Module:Inner)
    ;   Goal = call(Inner) -> Body = call(Module:Inner)
    ;   '$inward'(Module, Goal, Body), Body \= _:_
    ).
