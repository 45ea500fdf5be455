:- use_module(library(rbtrees)).

abc(Tree) :- list_to_rbtree([b-2, c-3, a-1], Tree).
add(_-N, Sum0, Sum) :- Sum is Sum0+N.

%? rb_new(_T), rb_empty(_T), is_rbtree(_T), rb_size(_T, N), \+ rb_min(_T, _, _), \+ rb_del_max(_T, _, _, _) ==> N = 0
%? abc(_T), rb_lookup(b, V, _T), \+ rb_lookup(d, _, _T), \+ rb_lookup(_, _, _T), rb_keys(_T, Ks) ==> V = 2, Ks = [a,b,c]
%? abc(_T), rb_in(K, V, _T) ==> K = a, V = 1 ; K = b, V = 2 ; K = c, V = 3
%? abc(_T), rb_min(_T, A, _), rb_max(_T, Z, _), rb_next(_T, a, N, V), rb_previous(_T, c, P, _) ==> A = a, Z = c, N = b, V = 2, P = b
%? abc(_T), ( rb_next(_T, c, _, _) ; rb_previous(_T, a, _, _) ; rb_next(_T, aa, _, _) ) ==> false
%? abc(_T), rb_insert(_T, a, 9, _U), rb_insert_new(_U, d, 4, _V), \+ rb_insert_new(_V, a, 0, _), rb_visit(_V, L) ==> L = [a-9,b-2,c-3,d-4]
%? abc(_T), rb_update(_T, a, 7, _U), rb_update(_U, b, Old, 8, _V), rb_apply(_V, c, succ, _W), rb_visit(_W, L) ==> Old = 2, L = [a-7,b-8,c-4]
%? abc(_T), ( rb_update(_T, d, 0, _) ; rb_delete(_T, d, _) ; rb_delete(_T, a, 2, _) ) ==> false
%? abc(_T), rb_del_min(_T, A, _, _U), rb_del_max(_U, Z, _, _V), rb_delete(_V, b, B, _W), rb_empty(_W) ==> A = a, Z = c, B = 2
%? abc(_T), rb_map(_T, integer), rb_map(_T, succ, _U), rb_partial_map(_U, [a, c], succ, _V), rb_fold(add, _V, 0, S) ==> S = 11
%? abc(_T), rb_clone(_T, _U, [a-x, b-y, c-z]), rb_lookup(b, V, _U) ==> V = y
%? ord_list_to_rbtree([a-1, a-2], _T), rb_visit(_T, L) ==> L = [a-2]
%? is_rbtree(_) ¦ is_rbtree(rb(_)) ¦ is_rbtree(rb(node(red, nil, a, 1, nil))) ¦ is_rbtree(rb(node(black, node(black, nil, a, 1, nil), b, 2, nil))) ==> false
%? rb_lookup(a, _, _) ==> raises error(instantiation_error,…
%? rb_insert(t, a, 1, _) ==> raises error(type_error(rbtree,t),…

% Each step adds a key, or deletes it if it is there. The tree must stay sound, and agree with an ordered set.
toggled(0, _, _) :- !.
toggled(Steps, Tree, Set) :-
    random_between(1, 40, Key),
    (   rb_delete(Tree, Key, Next) -> ord_selectchk(Key, Set, Keys)
    ;   rb_insert_new(Tree, Key, x, Next), ord_add_element(Set, Key, Keys)
    ),
    is_rbtree(Next), rb_keys(Next, Keys), Left is Steps-1, toggled(Left, Next, Keys).
%? set_random(seed(7)), rb_new(_T), toggled(1000, _T, []) ==> true
