% The tabled closure of a graph of 200 nodes and 600 edges, by recursion on the left. Answer: 20000
:- table joined/2.
:- dynamic(edge/2).
:- forall(( between(1, 200, N), member(Step, [N+1, N*7+3, N*N+11]), M is Step mod 200 + 1 ), assertz(edge(N, M))).

run(Count) :- abolish_all_tables, aggregate_all(count, joined(_, _), Count).

joined(X, Y) :- edge(X, Y).
joined(X, Y) :- joined(X, Z), edge(Z, Y).
