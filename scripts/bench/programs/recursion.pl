% Doubly recursive functions: integer arithmetic and environments. Answer: 6765-125
run(F-A) :- fib(20, F), ackermann(3, 4, A).

fib(N, F) :- ( N < 2 -> F = N ; A is N-1, B is N-2, fib(A, P), fib(B, Q), F is P+Q ).

ackermann(0, N, A) :- !, A is N+1.
ackermann(M, 0, A) :- !, L is M-1, ackermann(L, 1, A).
ackermann(M, N, A) :- K is N-1, ackermann(M, K, B), L is M-1, ackermann(L, B, A).
