pair(X, Y) :- [X, Y] ins 1..3, X #< Y.
%? pair(X, Y), label([X, Y]) @ 6 8 10
%? X in 1..3, X #> 5
%? X in 1..3, X = 7
%? X in 1..3, Y #= X*X+1, X = 2 @ 4 6
%? [X, Y, Z] ins 1..2, all_different([X, Y, Z]), label([X])
%? X in 1..3, size(X)
size(5).
size(2).
%? X in 3..4, size(X)
%? X in 3..4, rule(X)
rule(5) :- size(5).
%? length(L, 2), L ins 0..1, sum(L, #=, 2) @ 6
