% Constraints over the reals. These are CLP(R), as in SWI-Prolog and SICStus, and come with use_module(library(clpr)).
% An expression is made of numbers, variables, pi and + - * / ^ ** pow abs min max sin cos tan sqrt exp log. A variable
% that has one value left is bound to a float.

%! '{}'(+Constraints) clpr
%  Each of the constraints, which are joined by commas or semicolons, holds. A constraint compares two expressions with
%  =, =:=, =\=, <, >, =< or >=, as in {F = 1.8*C + 32}. One that is not linear waits until it is.
{Constraints} :- acyclic_real(Constraints), post_reals(Constraints).

% When a variable is bound, coroutines.pl equates its node, which is cyclic, with the value.
acyclic_real(Term) :- ( ( '$clpr_binding'(Term) ; acyclic_term(Term) ) -> true ; type_error(acyclic_term, Term) ).

post_reals(Constraints) :-
    (   var(Constraints) -> post_real(Constraints)
    ;   Constraints = (A, B) -> post_reals(A), post_reals(B)
    ;   Constraints = (A ; B) -> ( post_reals(A) ; post_reals(B) )
    ;   post_real(Constraints)
    ).

post_real(Constraint) :- '$clpr_post'(Constraint, Roots), choose_roots(Roots).

choose_roots([]).
choose_roots([Node-Root|Roots]) :- ( post_real(Node = Root) ; post_real(Node = -Root) ), choose_roots(Roots).

%! entailed(+Constraint) clpr
%  The linear constraints so far leave no way for Constraint to be false.
entailed(Constraint) :- acyclic_real(Constraint), opposite_real(Constraint, Opposite), \+ post_reals(Opposite).

opposite_real(Constraint, Opposite) :-
    (   var(Constraint) -> instantiation_error(Constraint)
    ;   Constraint = (A, B) -> Opposite = (NotA ; NotB), opposite_real(A, NotA), opposite_real(B, NotB)
    ;   Constraint = (A ; B) -> Opposite = (NotA, NotB), opposite_real(A, NotA), opposite_real(B, NotB)
    ;   opposite_comparison(Constraint, Opposite) -> true
    ;   type_error(clpr_constraint, Constraint)
    ).

opposite_comparison(A = B, A =\= B).
opposite_comparison(A =:= B, A =\= B).
opposite_comparison(A =\= B, A = B).
opposite_comparison(A < B, A >= B).
opposite_comparison(A > B, A =< B).
opposite_comparison(A =< B, A > B).
opposite_comparison(<=(A, B), A > B).
opposite_comparison(A >= B, A < B).

%! inf(+E, -Infimum) clpr
%! sup(+E, -Supremum) clpr
%! inf(+E, -Infimum, +Xs, -Vertex) clpr
%! sup(+E, -Supremum, +Xs, -Vertex) clpr
%  The greatest lower bound, or the least upper bound, of a linear expression. They fail if there is none, and bind nothing
%  in E. Vertex has the values of Xs there. If the bound depends on a constraint that waits, that is an instantiation error.
inf(E, Infimum) :- infimum(E, [], Infimum, _).
sup(E, Supremum) :- supremum(E, [], Supremum, _).
inf(E, Infimum, Xs, Vertex) :- infimum(E, Xs, Infimum, Vertex).
sup(E, Supremum, Xs, Vertex) :- supremum(E, Xs, Supremum, Vertex).

supremum(E, Xs, Supremum, Vertex) :- infimum(-E, Xs, Least, Vertex), Supremum is 0.0 - Least.

% With non-linear constraints, the bound from the linear ones stands only if reaching it settles the others.
infimum(E, Xs, Infimum, Vertex) :-
    '$list'(Xs), acyclic_real(E-Xs), '$clpr_waiting'(E, Waiting),
    (   Waiting == [] -> '$clpr_least'(E, Xs, Infimum, Vertex)
    ;   findall(Least-Values, once(settled_infimum(E, Xs, Waiting, Least, Values)), [Found]) -> Found = Infimum-Vertex
    ;   instantiation_error(E)
    ).

settled_infimum(E, Xs, Waiting, Least, Values) :-
    '$clpr_least'(E, [], Least, _), post_real(E = Least), '$clpr_waiting'(Waiting, []), '$clpr_least'(E, Xs, _, Values).

%! minimize(+E) clpr
%! maximize(+E) clpr
%  Makes a linear expression equal to its infimum, or its supremum. They fail if it has none, or cannot reach it.
minimize(E) :- minimize_real(E).
maximize(E) :- minimize_real(-E).

minimize_real(E) :-
    acyclic_real(E),
    (   '$clpr_least'(E, [], Least, _), post_real(E = Least) *-> true
    ;   '$clpr_waiting'(E, [_|_]), instantiation_error(E)
    ).

%! bb_inf(+Integers, +E, -Infimum) clpr
%! bb_inf(+Integers, +E, -Infimum, -Vertex) clpr
%! bb_inf(+Integers, +E, -Infimum, -Vertex, +Error) clpr
%  The infimum of E when each of a list of variables is an integer, found by branch and bound. Vertex has those integers.
%  A value that is within Error of an integer counts as one; the default is 0.001. It may not end if a variable has no bounds.
bb_inf(Integers, E, Infimum) :- bb_inf(Integers, E, Infimum, _, 0.001).
bb_inf(Integers, E, Infimum, Vertex) :- bb_inf(Integers, E, Infimum, Vertex, 0.001).
bb_inf(Integers, E, Infimum, Vertex, Error) :-
    must_be(number, Error),
    ( Error >= 0, Error < 0.5 -> true ; domain_error(less_than_a_half, Error) ),
    Best = best(none),
    \+ ( branch_reals(Integers, E, Error, Best), fail ),
    Best = best(Infimum-Vertex).

branch_reals(Xs, E, Error, Best) :-
    ( arg(1, Best, Known-_) -> post_real(E < Known) ; true ),
    infimum(E, Xs, Least, Values), pairs_keys_values(Pairs, Xs, Values),
    (   member(X-Value, Pairs), abs(Value - round(Value)) > Error
    ->  Below is floor(Value), post_reals((X =< Below ; X >= Below + 1)), branch_reals(Xs, E, Error, Best)
    ;   % A strict inequality or a disequation may rule the vertex out.
        \+ all_equal_reals(Pairs), member(X-Value, Pairs), \+ entailed(X = Value)
    ->  N is round(Value), post_reals((X = N ; X =< N - 1 ; X >= N + 1)), branch_reals(Xs, E, Error, Best)
    ;   findall(N, ( member(Value, Values), N is round(Value) ), Vertex), nb_setarg(1, Best, Least-Vertex)
    ).

all_equal_reals([]).
all_equal_reals([X-Value|Pairs]) :- post_real(X = Value), all_equal_reals(Pairs).

%! dump(+Xs, ?Names, -Constraints) clpr
%  Constraints is a list of what the constraints say of Xs, with Names in their places, as in dump([X, Y], [x, y], Cs).
dump(Xs, Names, Constraints) :-
    '$list'(Xs), same_length(Xs, Fresh), Names = Fresh,
    findall(Copy, dumped_reals(Xs, Copy), [Names-Constraints]).

% Each of Xs gets a variable of its own, since it may be a number, or the same as another.
dumped_reals(Xs, Copy) :-
    dump_targets(Xs, Targets, Constraints, Projected), '$clpr_project'(Targets, Goals), unbraced(Goals, Projected),
    copy_term_nat(Targets-Constraints, Copy).

dump_targets([], [], Rest, Rest).
dump_targets([X|Xs], [Target|Targets], Constraints, Rest) :-
    (   var(X) -> post_real(Target = X), Constraints = Others
    ;   must_be(number, X), Constraints = [Target = X|Others]
    ),
    dump_targets(Xs, Targets, Others, Rest).

unbraced([], []).
unbraced([{Constraint}|Goals], [Constraint|Constraints]) :- unbraced(Goals, Constraints).
