:- table reach/2.
reach(X, Z) :- reach(X, Y), link(Y, Z).
reach(X, Z) :- link(X, Z).
link(a, b).
link(b, a).
%? reach(a, W) @ 5 24
%? reach(c, W)

:- table fib/2.
fib(0, 1).
fib(1, 1).
fib(N, F) :- N > 1, A is N-1, B is N-2, fib(A, G), fib(B, H), F is G+H.
%? fib(2, F), fib(1, G) @ 28

:- table least(_, min).
least(a, 3).
least(a, 2).
%? least(a, N) @ 4

:- table digit/1.
digit(D) :- between(0, 2, D).
%? digit(D) @ 14 16 18
