%? warm(X) @ 6 16
%? split(F, B, [1]) @ 5
%? twin(a, b) ; split([a], _, []) ; 1+2 is 3 ; f(X, X) = f(1, 2)
shade(blue). shade(red). shade(gold).
warm(C) :- shade(C), C \== blue.

split([], Back, Back).
split([X|Front], Back, [X|Whole]) :- split(Front, Back, Whole).

twin(X, X).
twin(pair(_), _).
