% Control. Goals that combine, repeat or guard other goals, and those that collect all the solutions of one.

%! ','(:First, :Second) iso
%  Both goals hold. On backtracking, Second is retried before First.

%! ;(:Either, :Or) iso
%! '|'(:Either, :Or) iso
%  One of the goals holds. Either is tried first.

%! ->(:If, :Then) iso
%  In ( If -> Then ; Else ), the first solution of If leads to Then, and none leads to Else. With no Else, none fails.

%! *->(:If, :Then) iso
%  Like ->, but every solution of If is kept.

%! ! iso
%  The cut: succeeds, and removes every choice made since the clause that it is in was chosen.

%! true iso
%! otherwise
%  Succeeds.

%! fail iso
%! false iso
%  Fails.

%! repeat iso
%  Succeeds again each time it is retried, for ever.

%! call(:Goal) iso
%! call(:Goal, ?A) iso
%! call(:Goal, ?A, ?B) iso
%! call(:Goal, ?A, ?B, ?C) iso
%! call(:Goal, ?A, ?B, ?C, ?D) iso
%! call(:Goal, ?A, ?B, ?C, ?D, ?E) iso
%! call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F) iso
%! call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F, ?G) iso
%! call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F, ?G, ?H) iso
%! call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F, ?G, ?H, ?I) iso
%! call(:Goal, ?A, ?B, ?C, ?D, ?E, ?F, ?G, ?H, ?I, ?J) iso
%  Runs Goal with the other arguments added to its own. A cut inside stays inside.

%! catch(:Goal, ?Catcher, :Recovery) iso
%  Runs Goal. If that throws a term that unifies with Catcher, undoes it and runs Recovery.

%! throw(+Ball) iso
%  Abandons the goals that are running, as far as the innermost catch/3 that takes a copy of Ball.

%! halt iso
%! halt(+Status) iso
%  Ends the query, which counts as a success. The engine and the program stay.

% '$call'(+Body, +Level) runs a body that was not compiled. A cut in it goes back to Level.
'$call'((A, B), Level) :- !, '$call'(A, Level), '$call'(B, Level).
'$call'((A ; B), Level) :- !, either(A, B, Level).
'$call'('|'(A, B), Level) :- !, either(A, B, Level).
'$call'((If -> Then), Level) :- !, ( call(If) -> '$call'(Then, Level) ).
'$call'((If *-> Then), Level) :- !, call(If), '$call'(Then, Level).
'$call'(!, Level) :- !, '$cut'(Level).
'$call'(Goal, _) :- call(Goal).

either((If -> Then), Else, Level) :- !, ( call(If) -> '$call'(Then, Level) ; '$call'(Else, Level) ).
either((If *-> Then), Else, Level) :- !, ( call(If) *-> '$call'(Then, Level) ; '$call'(Else, Level) ).
either(A, B, Level) :- ( '$call'(A, Level) ; '$call'(B, Level) ).

%! \+(:Goal) iso
%! not(:Goal)
%  Succeeds, binding nothing, if Goal has no solution.
\+ Goal :- ( call(Goal) -> fail ; true ).
not(Goal) :- ( call(Goal) -> fail ; true ).

%! once(:Goal) iso
%  Gives only the first solution of Goal.
once(Goal) :- ( call(Goal) -> true ).

%! ignore(:Goal)
%  Runs Goal once, and succeeds even if it fails.
ignore(Goal) :- ( call(Goal) -> true ; true ).

%! if(:If, :Then, :Else)
%  The same as ( If *-> Then ; Else ).
if(If, Then, Else) :- ( call(If) *-> call(Then) ; call(Else) ).

%! forall(:Condition, :Action)
%  Succeeds, binding nothing, if Action holds for every solution of Condition.
forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

%! apply(:Goal, +Arguments)
%  Runs Goal with a list of arguments added to its own.
apply(Goal, Arguments) :- Call =.. [call, Goal|Arguments], call(Call).

%! ^(?Variables, :Goal)
%  Runs Goal. In bagof/3 and setof/3 it says that the answers are not to be split by Variables.
_ ^ Goal :- call(Goal).

%! :(+Module, :Goal)
%  Runs Goal in Module.
':'(Module, Goal) :- Qualified = Module:Goal, call(Qualified).

%! phrase(:Body, ?List)
%! phrase(:Body, ?List, ?Rest)
%  List, up to Rest or else to its end, is a phrase of the grammar body.
phrase(Body, List) :- '$grammar_goal'(Body, List, [], Goal), call(Goal).
phrase(Body, List, Rest) :- '$grammar_goal'(Body, List, Rest, Goal), call(Goal).

%! findall(?Template, :Goal, -List) iso
%! findall(?Template, :Goal, -List, ?Tail)
%  List has a copy of Template for each solution of Goal, in order, and ends in Tail or [].
findall(Template, Goal, List) :- '$partial_list'(List, findall/3), findall(Template, Goal, List, []).

findall(Template, Goal, List, Tail) :-
    '$open_bag',
    (   call(Goal), '$add_to_bag'(Template), fail
    ;   '$close_bag'(List, Tail)
    ).

%! bagof(?Template, :Goal, -List) iso
%  Like findall/3, but fails if there is no solution, and gives one List for each value of the variables of Goal
%  that are neither in Template nor marked by ^.
bagof(Template, Goal, List) :-
    '$partial_list'(List, bagof/3),
    '$free_variables'(Template, Goal, Plain, Free),
    (   Free == []
    ->  findall(Template, Plain, [First|Rest], []),
        List = [First|Rest]
    ;   ( Free = [Witness] -> true ; Witness = Free ),
        findall(Witness-Template, Plain, Pairs, []),
        '$group_by_witness'(Pairs, [Group|Groups]),
        some_group(Groups, Group, Witness-List)
    ).

some_group(_, Group, Group).
some_group([Next|Groups], _, Group) :- some_group(Groups, Next, Group).

%! setof(?Template, :Goal, -Set) iso
%  Like bagof/3, with each list sorted and without duplicates.
setof(Template, Goal, Set) :- '$partial_list'(Set, setof/3), bagof(Template, Goal, List), sort(List, Set).
