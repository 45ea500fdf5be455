% Searching for the solutions of constraints. Each variable must have a finite domain by then.

%! label(+Xs) fd
%! indomain(?X)
%  Gives each of Xs, or X, each of its values in turn, from the left and from the least.
label(Xs) :- labeling([], Xs).
indomain(X) :- labeling([], [X]).

%! labeling(+Options, +Xs)
%  As label/1. The next variable is the leftmost, or has the fewest values (ff), those and the most constraints (ffc), the
%  least bound (min) or the greatest (max). Values go up or down. A choice is between one value and the rest (step), all
%  the values (enum) or two halves (bisect). With min(E) or max(E), solutions come in the order of an expression. With
%  minimize(E) or maximize(E) there is one, the best.
labeling(Options, Xs) :-
    '$list'(Options), '$list'(Xs), maplist(finite_domain, Xs),
    labeling_options(Options, how(Select, Order, Branch), Goals, Once),
    maplist(or_default, [Select, Order, Branch], [leftmost, up, step]),
    Search = search(Xs, Select, Order, Branch),
    ( Once == true -> once(in_order(Goals, Search)) ; in_order(Goals, Search) ).

finite_domain(X) :- ( integer(X) -> true ; fd_size(X, sup) -> throw(error(instantiation_error, labeling/2)) ; true ).

or_default(Option, Default) :- ( var(Option) -> Option = Default ; true ).

labeling_options([], _, [], _).
labeling_options([Option|Options], How, Goals, Once) :-
    (   var(Option) -> instantiation_error(Option)
    ;   objective(Option, E, Once) -> Goals = [E|Rest]
    ;   Option == all -> Goals = Rest
    ;   strategy(Option, Place, Choice)
    ->  ( arg(Place, How, Choice) -> Goals = Rest ; domain_error(consistent_labeling_options, Option) )
    ;   domain_error(labeling_option, Option)
    ),
    labeling_options(Options, How, Rest, Once).

objective(min(E), E, _).
objective(max(E), -E, _).
objective(minimize(E), E, true).
objective(maximize(E), -E, true).

strategy(first_fail, 1, ff).
strategy(Option, Place, Option) :-
    nth1(Place, [[leftmost, ff, ffc, min, max], [up, down], [step, enum, bisect]], Kind), memberchk(Option, Kind).

search_values(Xs, Select, Order, Branch) :-
    (   '$fd_select'(Select, Xs, X, Rest, Low, High)
    ->  branch_on(Branch, Order, X, Low, High), search_values(Rest, Select, Order, Branch)
    ;   true
    ).

branch_on(step, up, X, Low, High) :- !, ( X = Low ; Next is Low+1, '$fd_within'(X, Next, High) ).
branch_on(step, down, X, Low, High) :- ( X = High ; Next is High-1, '$fd_within'(X, Low, Next) ).
branch_on(enum, Order, X, _, _) :- search_values([X], leftmost, Order, step).
branch_on(bisect, Order, X, Low, High) :-
    Middle is (Low+High) div 2, Next is Middle+1,
    (   Order == up -> ( '$fd_within'(X, Low, Middle) ; '$fd_within'(X, Next, High) )
    ;   ( '$fd_within'(X, Next, High) ; '$fd_within'(X, Low, Middle) )
    ).

in_order([], search(Xs, Select, Order, Branch)) :- search_values(Xs, Select, Order, Branch).
in_order([E|Es], Search) :- Cost #= E, by_cost(Cost, Es, Search).

by_cost(Cost, Es, Search) :-
    least_cost(Search, Cost, Least),
    ( Cost = Least, in_order(Es, Search) ; Cost #> Least, by_cost(Cost, Es, Search) ).

% Each search starts afresh. It asks for half the gap to the lower bound, so a wide range takes few of them.
least_cost(Goal, Cost, Least) :- first_cost(Goal, Cost, First), fd_inf(Cost, Low), improved(Goal, Cost, Low, First, Least).

first_cost(Goal, Cost, Found) :- findall(Cost, once(solve_for_cost(Goal)), [Found]), must_be(integer, Found).

solve_for_cost(goal(Goal)) :- !, call(Goal).
solve_for_cost(Search) :- in_order([], Search).

improved(Goal, Cost, Low, Best, Least) :-
    (   Low == Best -> Least = Best
    ;   ( Low == inf -> Aim is Best-1 ; Aim is (Low+Best) div 2 ),
        (   findall(Found, ( Cost #=< Aim, first_cost(Goal, Cost, Found) ), [Better]) -> improved(Goal, Cost, Low, Better, Least)
        ;   Next is Aim+1, improved(Goal, Cost, Next, Best, Least)
        )
    ).

%! minimize(:Goal, ?E) fd
%! maximize(:Goal, ?E) fd
%  The first solution of Goal for which the expression E is least, or greatest. Goal must give E a value.
minimize(Goal, E) :- Cost #= E, least_cost(goal(Goal), Cost, Least), Cost = Least, once(Goal).
maximize(Goal, E) :- minimize(Goal, -E).
