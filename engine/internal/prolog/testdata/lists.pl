%? append(X, [c], [a, b, c]), append([[1], [2, 3]], Y) ==> X = [a,b], Y = [1,2,3]
%? member(X, [a, b]), memberchk(X, [b, b]) ==> X = b
%? select(X, [a, b], R) ==> X = a, R = [b] ; X = b, R = [a]
%? selectchk(a, [a, b, a], R), select(b, [a, b], x, S) ==> R = [b,a], S = [a,x]
%? reverse(X, [1, 2]) ==> X = [2,1]
%? permutation(P, [1, 2]) ==> P = [1,2] ; P = [2,1]
%? findall(_P, permutation([1, 2, 3], _P), L) ==> L = [[1,2,3],[1,3,2],[2,1,3],[2,3,1],[3,1,2],[3,2,1]]
%? length([a|T], N) ==> T = [], N = 1 ; T = [_A], N = 2 ; …
%? length(L, 2), \+ length([a, b|_], 1), \+ length(_S, _S) ==> L = [_A,_B]
%? length(_, -1) ==> raises error(domain_error(not_less_than_zero,-1),length/2)
%? length(a, _) ==> raises error(type_error(list,a),length/2)
%? nth0(1, [a, b], X), nth1(1, [a, b], Y), nth1(I, [a, b], b), last([a, b], Z) ==> X = b, Y = a, I = 2, Z = b
%? nth1(2, L, x, [a, b]), nth0(I, [a, b], b, R) ==> L = [a,x,b], I = 1, R = [a]
%? nth0(a, [x], _) ==> raises error(type_error(integer,a),…
%? nextto(X, Y, [1, 2, 3]), prefix([X], [2]) ==> X = 2, Y = 3
%? delete([a, b, a], a, D), flatten([a, [[], [V], b]], F) ==> D = [b], F = [a,_V,b]
%? numlist(1, 4, L), sum_list(L, S), sumlist(L, S), max_list(L, Max), min_list(L, Min) ==> L = [1,2,3,4], S = 10, Max = 4, Min = 1
%? max_member(Max, [1, f(a), b]), min_member(Min, [b, 1]) ==> Max = f(a), Min = 1
%? subtract([1, 2], [2], S), intersection([1, 2], [2], I), union([1, 2], [2, 3], U), subset(I, U) ==> S = [1], I = [2], U = [1,2,3]
%? list_to_set([b, a, b, X], S), is_set(S), \+ is_set([a, a]) ==> S = [b,a,_X]
%? pairs_keys_values(P, [a], [1]), pairs_keys(P, K), pairs_values(P, V) ==> P = [a-1], K = [a], V = [1]

by_size(Order, A, B) :- length(A, M), length(B, N), compare(Order, M, N).
add_product(A, B, S0, S) :- S is S0 + A * B.
%? maplist(succ, [1, 2], L), maplist(integer, L), maplist(plus, L, L, M) ==> L = [2,3], M = [4,6]
%? foldl(plus, [1, 2, 3], 0, S), foldl(add_product, [1, 2], [3, 4], 0, P) ==> S = 6, P = 11
%? include(<(1), [1, 2], I), exclude(<(1), [1, 2], E), partition(atom, [a, 1], A, B) ==> I = [2], E = [1], A = [a], B = [1]
%? predsort(by_size, [[a, b], [c], [], [d]], S) ==> S = [[],[c],[a,b]]
