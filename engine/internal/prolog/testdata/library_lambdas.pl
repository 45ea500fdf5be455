%? maplist([X, Y]>>(Y is 2 * X), [1, 2], L) ==> L = [2,4]
%? foldl([X, S0, S]>>(S is S0 + X), [1, 2, 3], 0, Sum) ==> Sum = 6
%? N = 10, maplist([_X, _Y]>>(_Y is N + _X), [1, 2], L) ==> N = 10, L = [11,12]
%? maplist([_X]>>(_X = _Y), [a, b]), var(_Y) ==> true
%? maplist(Y/[_X]>>(_X = Y), [a, a]) ==> Y = a
%? maplist({Y}/[_X]>>(_X = Y), [a, b]) ==> false
%? call([_X]>>atom_length(_X), abc, N), []>>true ==> N = 3
%? call([_X]>>member(_X, [a, b]), Y) ==> Y = a ; Y = b
%? call([_A, _B, _C, _D]>>(_D = _A-_B-_C), 1, 2, 3, X), call([_A, _B, _C, _D, _E]>>(_E = _D), 1, 2, 3, 4, Y) ==> X = 1-2-3, Y = 4
%? call([_A, _, _, _, _, _A]>>true, 1, 2, 3, 4, 5, X), call([_A, _, _, _, _, _, _A]>>true, 1, 2, 3, 4, 5, 6, Y) ==> X = 1, Y = 1
%? call([a]>>true, b) ==> false
%? call([_, _]>>true, a) ==> raises error(domain_error(lambda_parameters,[_A,_B]>>true),…
%? call(foo>>true, a) ==> raises error(type_error(list,foo),…
%? call(_>>true, a) ==> raises error(instantiation_error,…
%? X/(X = 1), call(Y/(=(Y)), 2), call([]/succ, 1, Z), call([]/plus, 1, 2, W) ==> X = 1, Y = 2, Z = 2, W = 3
%? maplist(\_X^_Y^(_Y is 2 * _X), [1, 2], L), \ true, maplist(\_X^atom(_X), [a, b]) ==> L = [2,4]
%? foldl(\_X^_S0^_S^(_S is _S0 + _X), [1, 2], 0, Sum) ==> Sum = 3
%? findall(_N, ( between(4, 7, _N), length(_L, _N), apply([]/any, _L), apply(\any, _L), apply(_^any(x), _L) ), Ns) ==> Ns = [4,5,6,7]
any(_, _, _, _).
any(_, _, _, _, _).
any(_, _, _, _, _, _).
any(_, _, _, _, _, _, _).
