% Two tabled predicates that feed each other one answer at a time. Answer: 5001
:- table out/1, back/1.

run(Count) :- abolish_all_tables, aggregate_all(count, out(_), Count).

out(0).
out(N) :- back(M), N is M+1.

back(N) :- out(M), M < 10000, N is M+1.
