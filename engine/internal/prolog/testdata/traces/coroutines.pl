colour(red).
colour(blue).
%? dif(X, red), colour(X) @ 2 4 9
%? dif(X, Y), X = Y
%? dif(a, a)
%? dif(X, a) @ 2
%? freeze(X, Y is X+1), X = 2 @ 5
%? when(ground(X+Y), X < Y), X = 2, Y = 1 @ 6
%? dif(X, red), dif(X, blue), colour(X)
bright(red) :- colour(red).
%? freeze(X, write(X)), bright(X), true @ 4
