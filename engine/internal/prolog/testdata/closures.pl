% Lambda expressions reach their bodies through predicates of every arity, which call/N makes.
echo(A) :- write([A]).
echo(A, B) :- write([A, B]).
echo(A, B, C) :- write([A, B, C]).
echo(A, B, C, D) :- write([A, B, C, D]).
echo(A, B, C, D, E) :- write([A, B, C, D, E]).
echo(A, B, C, D, E, F) :- write([A, B, C, D, E, F]).
echo(A, B, C, D, E, F, G) :- write([A, B, C, D, E, F, G]).

%? '>>'([], echo, 1) ¦ /([], echo, 1) ¦ \(echo, 1) ¦ ^(_X, echo(_X), 1) ==> «[1]» ; true
%? '>>'([], echo, 1, 2) ¦ /([], echo, 1, 2) ¦ \(echo, 1, 2) ¦ ^(_X, echo(_X), 1, 2) ==> «[1,2]» ; true
%? '>>'([], echo, 1, 2, 3) ¦ /([], echo, 1, 2, 3) ¦ \(echo, 1, 2, 3) ¦ ^(_X, echo(_X), 1, 2, 3) ==> «[1,2,3]» ; true
%? '>>'([], echo, 1, 2, 3, 4) ¦ /([], echo, 1, 2, 3, 4) ¦ \(echo, 1, 2, 3, 4) ¦ ^(_X, echo(_X), 1, 2, 3, 4) ==> «[1,2,3,4]» ; true
%? '>>'([], echo, 1, 2, 3, 4, 5) ¦ /([], echo, 1, 2, 3, 4, 5) ¦ \(echo, 1, 2, 3, 4, 5) ¦ ^(_X, echo(_X), 1, 2, 3, 4, 5) ==> «[1,2,3,4,5]» ; true
%? '>>'([], echo, 1, 2, 3, 4, 5, 6) ¦ /([], echo, 1, 2, 3, 4, 5, 6) ¦ \(echo, 1, 2, 3, 4, 5, 6) ¦ ^(_X, echo(_X), 1, 2, 3, 4, 5, 6) ==> «[1,2,3,4,5,6]» ; true
%? '>>'([], echo, 1, 2, 3, 4, 5, 6, 7) ¦ /([], echo, 1, 2, 3, 4, 5, 6, 7) ¦ \(echo, 1, 2, 3, 4, 5, 6, 7) ¦ ^(_X, echo(_X), 1, 2, 3, 4, 5, 6, 7) ==> «[1,2,3,4,5,6,7]» ; true
