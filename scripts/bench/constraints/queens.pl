% 30 queens, placed by fewest values first, and then checked without constraints. Answer: 30
:- use_module(library(clpfd)).

run(Count) :- length(Rows, 30), Rows ins 1..30, peaceful(Rows), labeling([ff], Rows), \+ clash(Rows), sort(Rows, Set), length(Set, Count).

peaceful([]).
peaceful([Row|Rows]) :- misses(Rows, Row, 1), peaceful(Rows).

misses([], _, _).
misses([Other|Rows], Row, Gap) :- Row #\= Other, abs(Row-Other) #\= Gap, Wider is Gap+1, misses(Rows, Row, Wider).

clash(Rows) :- nth1(I, Rows, A), nth1(J, Rows, B), I < J, abs(A-B) =:= J-I.
