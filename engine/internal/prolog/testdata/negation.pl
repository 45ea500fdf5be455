% swi
:- table reach/1, cut_off/1, wins/1, liar/0, outer/0, inner/0, cost(_, min).

step(1, 2). step(2, 3). step(3, 1). step(4, 5). step(5, 6).
reach(1).
reach(Y) :- reach(X), step(X, Y).
cut_off(X) :- step(X, _), tnot reach(X).
%? cut_off(X) ==> X = 4 ; X = 5
%? tnot(reach(_)) ¦ tnot(reach(3)) ==> false
%? dif(X, 1), X = 9, tnot(reach(X)) ==> X = 9
%? freeze(_X, _X > 3), tnot(reach(_X)) ==> true

cost(X, C) :- step(X, C).
%? tnot(cost(1, 3)), tnot(cost(6, _)), \+ tnot(cost(1, 2)) ==> true

% It is the goals that must be stratified, and not the predicates.
wins(X) :- step(X, Y), tnot(wins(Y)).
%? wins(5), tnot(wins(4)) ==> true
%? wins(1) ==> raises error(permission_error(tnot,incomplete_table,wins(1)),…

liar :- tnot(liar).
%? liar ¦ catch(liar, _, true), liar ==> raises error(permission_error(tnot,incomplete_table,liar),…
outer :- tnot(inner).
inner :- outer.
%? outer ¦ inner ==> raises error(permission_error(tnot,incomplete_table,inner),…

%? tnot(step(1, 1)) ==> raises error(permission_error(tnot,non_tabled_procedure,step/2),…
%? tnot(_) ==> raises error(instantiation_error,…
