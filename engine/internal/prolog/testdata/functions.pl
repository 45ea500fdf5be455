:- arithmetic_function(triple/1).
:- arithmetic_function(dozen/0).
:- arithmetic_function(fact/1).
:- arithmetic_function(either/2).

triple(X, Y) :- Y is 3*X.
dozen(12).
fact(N, F) :- ( N =:= 0 -> F = 1 ; F is N*fact(N-1) ).
either(X, _, X).
either(_, Y, Y).

fare(F) :- F is triple(4)+1.
large(X) :- \+ triple(X) < dozen.
tripled(L) :- setof(Y, X^(member(X, [2, 1]), Y is triple(X)), L).
mapped(L) :- maplist([X, Y]>>(Y is triple(X)), [1, 2], L).
looped(L) :- ( foreach(X, [1, 2]), foreach(Y, L) do Y is triple(X) ).
scaled(Y) --> [X], { Y is triple(X) }.
data(triple(1)).
:- X is triple(dozen), assertz(loaded(X)).

%? fare(F) ==> F = 13
%? large(4), \+ large(3) ==> true
%? tripled(L) ¦ mapped(L) ¦ looped(L) ==> L = [3,6]
%? phrase(scaled(Y), [2]), loaded(Z) ==> Y = 6, Z = 36
%? X is fact(triple(1)+2) ==> X = 120
%? X is either(1, 2)*10+either(3, 4) ==> X = 13 ; X = 14 ; X = 23 ; X = 24
%? triple(1) is 3 ==> false
%? data(_E), _ is _E ==> raises error(type_error(evaluable,triple/1),…
