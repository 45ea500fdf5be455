% Control, and all the solutions of a goal.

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
\+ Goal :- ( call(Goal) -> fail ; true ).

%! not(:Goal)
not(Goal) :- ( call(Goal) -> fail ; true ).

%! once(:Goal) iso
once(Goal) :- ( call(Goal) -> true ).

%! ignore(:Goal)
ignore(Goal) :- ( call(Goal) -> true ; true ).

%! forall(:Condition, :Action)
forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

%! ^(?Variables, :Goal)
_ ^ Goal :- call(Goal).

%! :(+Module, :Goal)
_ : Goal :- call(Goal).

%! phrase(:Body, ?List)
phrase(Body, List) :- phrase(Body, List, []).

%! phrase(:Body, ?List, ?Rest)
phrase(Body, List, Rest) :- '$grammar_goal'(Body, List, Rest, Goal), call(Goal).

%! findall(?Template, :Goal, -List) iso
findall(Template, Goal, List) :- '$partial_list'(List, findall/3), findall(Template, Goal, List, []).

%! findall(?Template, :Goal, -List, ?Tail)
findall(Template, Goal, List, Tail) :-
    '$open_bag',
    (   call(Goal), '$add_to_bag'(Template), fail
    ;   '$close_bag'(List, Tail)
    ).

%! bagof(?Template, :Goal, -List) iso
bagof(Template, Goal, List) :-
    '$partial_list'(List, bagof/3),
    '$free_variables'(Template, Goal, Plain, Free),
    (   Free == []
    ->  findall(Template, Plain, [First|Rest], []),
        List = [First|Rest]
    ;   findall(Free-Template, Plain, Pairs, []),
        '$group_by_witness'(Pairs, Groups),
        member(Free-List, Groups)
    ).

%! setof(?Template, :Goal, -Set) iso
setof(Template, Goal, Set) :- '$partial_list'(Set, setof/3), bagof(Template, Goal, List), sort(List, Set).
