% Results that are built on the way down and on the way up, and loops that collect.
join([], L, L).
join([X|Xs], L, [X|R]) :- join(Xs, L, R).
%? join([a,b,c], [d], Z) @ 4 5

total([], 0).
total([X|Xs], S) :- total(Xs, T), S is T + X.
%? total([3,4], S) @ 3 4 6

mark(ann, 52).
mark(bo, 31).
mark(cy, 78).
passed(L) :- findall(P, (mark(P, M), M >= 40), L).
%? passed(L) @ 2 6 8
%? forall(mark(_, M), M > 35) @ 5 9
