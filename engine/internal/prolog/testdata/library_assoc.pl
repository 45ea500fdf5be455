% Goal succeeds and leaves no choice point.
det(Goal) :- call_cleanup(Goal, Done = true), ( Done == true -> true ; throw(choice_left) ).

abc(A) :- list_to_assoc([b-2, c-3, a-1], A).

% Adds and deletes keys in a scattered order, and checks the tree against an ordered set at each step.
churn(N, Assoc0-Set0, Assoc-Set) :-
    Key is N * N * 7 mod 41,
    (   del_assoc(Key, Assoc0, _, Assoc) -> ord_selectchk(Key, Set0, Set)
    ;   put_assoc(Key, Assoc0, N, Assoc), ord_add_element(Set0, Key, Set)
    ),
    is_assoc(Assoc), assoc_to_keys(Assoc, Set).
%? numlist(1, 90, _L), empty_assoc(_A), foldl(churn, _L, _A-[], _) ==> true
%? abc(_A), det(get_assoc(b, _A, V)), \+ get_assoc(z, _A, _), assoc_to_list(_A, L), assoc_to_keys(_A, K), assoc_to_values(_A, W) ==> V = 2, L = [a-1,b-2,c-3], K = [a,b,c], W = [1,2,3]
%? abc(_A), det(put_assoc(b, _A, x, _B)), det(put_assoc(d, _B, y, _C)), assoc_to_list(_C, L) ==> L = [a-1,b-x,c-3,d-y]
%? abc(_A), gen_assoc(K, _A, V) ==> K = a, V = 1 ; K = b, V = 2 ; K = c, V = 3
%? abc(_A), get_assoc(a, _A, Old, _B, new), assoc_to_list(_B, L) ==> Old = 1, L = [a-new,b-2,c-3]
%? abc(_A), det(del_assoc(b, _A, V, _B)), assoc_to_list(_B, L), \+ del_assoc(z, _A, _, _) ==> V = 2, L = [a-1,c-3]
%? abc(_A), min_assoc(_A, K, V), max_assoc(_A, L, W), empty_assoc(_E), \+ min_assoc(_E, _, _) ==> K = a, V = 1, L = c, W = 3
%? abc(_A), del_min_assoc(_A, K, _, _B), del_max_assoc(_B, L, _, _C), assoc_to_list(_C, R) ==> K = a, L = c, R = [b-2]
%? abc(_A), map_assoc(integer, _A), map_assoc(succ, _A, _B), assoc_to_values(_B, V) ==> V = [2,3,4]
%? ord_list_to_assoc([a-1, b-2], _A), is_assoc(_A), \+ is_assoc(foo), \+ is_assoc(_) ==> true
%? list_to_assoc([a-1, a-2], _) ==> raises error(domain_error(unique_key_pairs,[a-1,a-2]),…
%? ord_list_to_assoc([b-1, a-2], _) ==> raises error(domain_error(key_ordered_pairs,[b-1,a-2]),…
%? list_to_assoc([a], _) ==> raises error(type_error(pair,a),…
%? get_assoc(a, _, _) ==> raises error(instantiation_error,…
%? put_assoc(a, [], 1, _) ==> raises error(type_error(assoc,[]),…
%? empty_avl(_E), avl_store(a, _E, 1, _A), is_avl(_A), avl_fetch(a, _A), avl_fetch(a, _A, V), avl_member(K, _A), avl_member(K, _A, V) ==> V = 1, K = a
%? list_to_avl([b-1, a-2, b-3], _A), avl_to_list(_A, L), avl_domain(_A, D), avl_size(_A, N), avl_min(_A, Min, _), avl_max(_A, Max, _) ==> L = [a-2,b-3], D = [a,b], N = 2, Min = a, Max = b
%? ord_list_to_avl([a-1, b-2, c-3], _A), avl_change(b, _A, 2, _B, 5), avl_del_min(_B, a, _, _C), avl_del_max(_C, c, _, _D), avl_delete(b, _D, V, _E), empty_avl(_E) ==> V = 5
%? abc(_A), avl_map(integer, _A), avl_map(succ, _A, _B), avl_to_list(_B, L) ==> L = [a-2,b-3,c-4]
