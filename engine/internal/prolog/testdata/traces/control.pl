%? first_odd(X) @ 4 8
%? kind(2, K) @ 5
%? free(X) @ 5
%? safe(R) @ 7
%? findall(X, num(X), L), call(num, 2) @ 5
%? phrase(ab, [a, b]) @ 5
num(2). num(3).

first_odd(X) :- num(X), !, X mod 2 =:= 1.
first_odd(none).

kind(N, K) :- ( num(M), M > N -> K = small ; K = large ).

free(X) :- num(X), \+ taken(X).
taken(2).

safe(R) :- catch(risky(R), oops(R), true).
risky(_) :- throw(oops(1)).

ab --> [a], { atom(a) }, b.
b --> [b].
