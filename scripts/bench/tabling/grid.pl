% Tabled paths through a grid, with a table for each of 2,500 goals. Answer: 3541
:- table ways/3.

run(Ways) :- abolish_all_tables, ways(50, 50, Ways).

ways(X, Y, N) :- ( ( X =:= 1 ; Y =:= 1 ) -> N = 1 ; A is X-1, B is Y-1, ways(A, Y, P), ways(X, B, Q), N is (P+Q) mod 10007 ).
