% Merge sort: guards and cuts. Answer: 0-1008
run(Least-Most) :- scatter(1009, List), order(List, [Least|Rest]), final(Rest, Most).

scatter(0, []) :- !.
scatter(N, [X|Xs]) :- X is N*365 mod 1009, M is N-1, scatter(M, Xs).

order([], []).
order([X], [X]) :- !.
order([X,Y|Zs], Sorted) :- deal([X,Y|Zs], As, Bs), order(As, Ls), order(Bs, Rs), blend(Ls, Rs, Sorted).

deal([], [], []).
deal([X|Xs], [X|As], Bs) :- deal(Xs, Bs, As).

blend([], Ys, Ys).
blend([X|Xs], [], [X|Xs]) :- !.
blend([X|Xs], [Y|Ys], [X|Zs]) :- X =< Y, !, blend(Xs, [Y|Ys], Zs).
blend([X|Xs], [Y|Ys], [Y|Zs]) :- blend([X|Xs], Ys, Zs).

final([X], X) :- !.
final([_|Xs], X) :- final(Xs, X).
