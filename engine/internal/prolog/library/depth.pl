% Bounded search.

%! call_with_depth_limit(:Goal, +Limit, -Result)
%  Runs Goal, failing each call that is more than Limit deep. Result is the greatest depth so far, or if the limit has cut
%  the search short and there are no more solutions, depth_limit_exceeded. A built-in other than call/1 and the control
%  constructs is one call, whatever it runs.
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
bounded(_:Goal, Level, Depth, Search) :- !, bounded(Goal, Level, Depth, Search).
bounded(!, Level, _, _) :- !, '$cut'(Level).
bounded(true, _, _, _) :- !.
bounded(Goal, _, Depth, Search) :-
    Search = search(Limit, Deepest, _),
    ( Depth > Limit -> nb_setarg(3, Search, yes), fail ; Depth > Deepest -> nb_setarg(2, Search, Depth) ; true ),
    (   '$predicate'(Goal, Kind, _), Kind \== built_in
    ->  Deeper is Depth+1, '$choice'(Level), clause(Goal, Body), bounded(Body, Level, Deeper, Search)
    ;   call(Goal)
    ).
