% Goal succeeds and leaves no choice point.
det(Goal) :- call_cleanup(Goal, Done = true), ( Done == true -> true ; throw(choice_left) ).

%? det(pairs_keys_values(P, [a, b], [1, 2])), det(pairs_keys(P, K)), det(pairs_values(P, V)), det(pairs_values(Q, [1])) ==> P = [a-1,b-2], K = [a,b], V = [1,2], Q = [_A-1]
%? keys_and_values([a-1], K, V), keyclumped([a-1, a-2], G) ==> K = [a], V = [1], G = [a-[1,2]]
%? det(group_pairs_by_key([a-1, a-2, b-3, a-4], G)) ==> G = [a-[1,2],b-[3],a-[4]]
%? transpose_pairs([a-2, b-1, c-2], T) ==> T = [1-b,2-a,2-c]
%? map_list_to_pairs(atom_length, [ab, c], P) ==> P = [2-ab,1-c]
%? pairs_keys([a], _) ==> false
%? option(depth(D), [a, depth(3), depth(4)]) ¦ option(depth(D), [depth = 3], 9) ¦ option(depth(D), [], 3) ==> D = 3
%? option(depth(4), [depth(3), depth(4)]) ¦ option(depth(4), [depth(3)], 4) ¦ option(depth(_), []) ==> false
%? select_option(a(X), [b(2), a(1)], R) ¦ select_option(a(X), [b(2)], R, 1) ==> X = 1, R = [b(2)]
