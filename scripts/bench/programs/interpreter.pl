% A meta-interpreter that counts its steps, over clause/2 and call/1. Answer: 120-2640
:- dynamic(arranged/2).
:- dynamic(taken/3).
:- dynamic(total/2).

run(Count-Most) :- findall(Steps, solve(( arranged([1,2,3,4,5], P), total(P, _) ), 0, Steps), All), length(All, Count), add_all(All, 0, Most).

solve(true, N, N) :- !.
solve((A, B), N0, N) :- !, solve(A, N0, N1), solve(B, N1, N).
solve(X is E, N, N) :- !, call(X is E).
solve(Goal, N0, N) :- clause(Goal, Body), N1 is N0+1, solve(Body, N1, N).

add_all([], Sum, Sum).
add_all([X|Xs], So, Sum) :- Far is So+X, add_all(Xs, Far, Sum).

arranged([], []).
arranged(List, [X|Xs]) :- taken(List, X, Rest), arranged(Rest, Xs).

taken([X|Xs], X, Xs).
taken([Y|Xs], X, [Y|Ys]) :- taken(Xs, X, Ys).

total([], 0).
total([X|Xs], Sum) :- total(Xs, Rest), Sum is Rest+X.
