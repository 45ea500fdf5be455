% Association lists. An assoc maps keys, which are compared in the standard order, to values. It is a balanced tree, so
% finding, adding or deleting a key takes logarithmic time. The names with "avl" are SICStus's.

% A tree is t, or t(Key, Value, Height, Left, Right), where the heights of Left and Right differ by one at most.

%! empty_assoc(?Assoc)
%! empty_avl(?Assoc)
%  Assoc has no keys.
empty_assoc(t).
empty_avl(t).

%! is_assoc(@Term)
%! is_avl(@Term)
%  Term is an assoc.
is_assoc(Term) :- sound_tree(Term, _), assoc_to_keys(Term, Keys), is_ordset(Keys).
is_avl(Term) :- is_assoc(Term).

sound_tree(Tree, Height) :-
    (   Tree == t -> Height = 0
    ;   nonvar(Tree), Tree = t(_, _, Stated, L, R), sound_tree(L, HL), sound_tree(R, HR),
        abs(HL-HR) =< 1, Height is max(HL, HR)+1, Stated == Height
    ).

need_tree(Tree) :-
    (   var(Tree) -> instantiation_error(Tree)
    ;   Tree = t(_, _, _, _, _) -> true
    ;   Tree == t -> true
    ;   type_error(assoc, Tree)
    ).

%! get_assoc(+Key, +Assoc, ?Value)
%! avl_fetch(+Key, +Assoc, ?Value)
%! avl_fetch(+Key, +Assoc)
%  Key has Value in Assoc.
get_assoc(Key, Tree, Value) :- need_tree(Tree), tree_value(Tree, Key, Value).
avl_fetch(Key, Tree, Value) :- get_assoc(Key, Tree, Value).
avl_fetch(Key, Tree) :- get_assoc(Key, Tree, _).

tree_value(t(K, V, _, L, R), Key, Value) :-
    ( Key @< K -> tree_value(L, Key, Value) ; Key == K -> Value = V ; tree_value(R, Key, Value) ).

%! gen_assoc(?Key, +Assoc, ?Value)
%! avl_member(?Key, +Assoc, ?Value)
%! avl_member(?Key, +Assoc)
%  Gives each key and its value, in order.
gen_assoc(Key, Tree, Value) :- ( ground(Key) -> get_assoc(Key, Tree, Value) ; need_tree(Tree), tree_member(Tree, Key, Value) ).
avl_member(Key, Tree, Value) :- gen_assoc(Key, Tree, Value).
avl_member(Key, Tree) :- gen_assoc(Key, Tree, _).

tree_member(t(K, V, _, L, R), Key, Value) :- ( tree_member(L, Key, Value) ; Key = K, Value = V ; tree_member(R, Key, Value) ).

%! put_assoc(+Key, +Assoc, ?Value, -New)
%! avl_store(+Key, +Assoc, ?Value, -New)
%  New is Assoc with Key set to Value.
put_assoc(Key, Tree, Value, New) :- need_tree(Tree), tree_with(Tree, Key, Value, New).
avl_store(Key, Tree, Value, New) :- put_assoc(Key, Tree, Value, New).

tree_with(t, Key, Value, t(Key, Value, 1, t, t)).
tree_with(t(K, V, H, L, R), Key, Value, New) :-
    (   Key @< K -> tree_with(L, Key, Value, L1), balanced(K, V, L1, R, New)
    ;   Key == K -> New = t(K, Value, H, L, R)
    ;   tree_with(R, Key, Value, R1), balanced(K, V, L, R1, New)
    ).

%! get_assoc(+Key, +Assoc, ?Old, -New, ?Value)
%! avl_change(+Key, +Assoc, ?Old, -New, ?Value)
%  Key has the value Old in Assoc, and Value in New.
get_assoc(Key, Tree, Old, New, Value) :- get_assoc(Key, Tree, Old), tree_with(Tree, Key, Value, New).
avl_change(Key, Tree, Old, New, Value) :- get_assoc(Key, Tree, Old, New, Value).

%! del_assoc(+Key, +Assoc, ?Value, -New)
%! avl_delete(+Key, +Assoc, ?Value, -New)
%  New is Assoc without Key, which had Value. Fails if Key is not there.
del_assoc(Key, Tree, Value, New) :- need_tree(Tree), tree_without(Tree, Key, Value, New).
avl_delete(Key, Tree, Value, New) :- del_assoc(Key, Tree, Value, New).

tree_without(t(K, V, _, L, R), Key, Value, New) :-
    (   Key @< K -> tree_without(L, Key, Value, L1), balanced(K, V, L1, R, New)
    ;   Key @> K -> tree_without(R, Key, Value, R1), balanced(K, V, L, R1, New)
    ;   Value = V, ( del_min_assoc(R, K1, V1, R1) -> balanced(K1, V1, L, R1, New) ; New = L )
    ).

%! min_assoc(+Assoc, -Key, -Value)
%! max_assoc(+Assoc, -Key, -Value)
%! avl_min(+Assoc, -Key, -Value)
%! avl_max(+Assoc, -Key, -Value)
%  The first or last key, and its value.
min_assoc(t(K, V, _, L, _), Key, Value) :- ( L = t -> Key = K, Value = V ; min_assoc(L, Key, Value) ).
max_assoc(t(K, V, _, _, R), Key, Value) :- ( R = t -> Key = K, Value = V ; max_assoc(R, Key, Value) ).
avl_min(Tree, Key, Value) :- min_assoc(Tree, Key, Value).
avl_max(Tree, Key, Value) :- max_assoc(Tree, Key, Value).

%! del_min_assoc(+Assoc, -Key, -Value, -New)
%! del_max_assoc(+Assoc, -Key, -Value, -New)
%! avl_del_min(+Assoc, -Key, -Value, -New)
%! avl_del_max(+Assoc, -Key, -Value, -New)
%  Takes out the first or last key, as from a priority queue.
del_min_assoc(t(K, V, _, L, R), Key, Value, New) :-
    ( L = t -> Key = K, Value = V, New = R ; del_min_assoc(L, Key, Value, L1), balanced(K, V, L1, R, New) ).
del_max_assoc(t(K, V, _, L, R), Key, Value, New) :-
    ( R = t -> Key = K, Value = V, New = L ; del_max_assoc(R, Key, Value, R1), balanced(K, V, L, R1, New) ).
avl_del_min(Tree, Key, Value, New) :- del_min_assoc(Tree, Key, Value, New).
avl_del_max(Tree, Key, Value, New) :- del_max_assoc(Tree, Key, Value, New).

% The heights of L and R differ by two at most.
balanced(K, V, L, R, Tree) :-
    tree_height(L, HL), tree_height(R, HR),
    (   HL > HR+1 -> rotated_right(L, K, V, R, Tree)
    ;   HR > HL+1 -> rotated_left(R, K, V, L, Tree)
    ;   H is max(HL, HR)+1, Tree = t(K, V, H, L, R)
    ).

rotated_right(t(K1, V1, _, Outer, Inner), K, V, R, Tree) :-
    (   Inner = t(K2, V2, HI, A, B), tree_height(Outer, HO), HI > HO
    ->  balanced(K1, V1, Outer, A, L1), balanced(K, V, B, R, R1), balanced(K2, V2, L1, R1, Tree)
    ;   balanced(K, V, Inner, R, R1), balanced(K1, V1, Outer, R1, Tree)
    ).

rotated_left(t(K1, V1, _, Inner, Outer), K, V, L, Tree) :-
    (   Inner = t(K2, V2, HI, A, B), tree_height(Outer, HO), HI > HO
    ->  balanced(K, V, L, A, L1), balanced(K1, V1, B, Outer, R1), balanced(K2, V2, L1, R1, Tree)
    ;   balanced(K, V, L, Inner, L1), balanced(K1, V1, L1, Outer, Tree)
    ).

tree_height(t, 0).
tree_height(t(_, _, H, _, _), H).

%! list_to_assoc(+Pairs, -Assoc)
%! ord_list_to_assoc(+Pairs, -Assoc)
%! list_to_avl(+Pairs, -Assoc)
%! ord_list_to_avl(+Pairs, -Assoc)
%  Assoc has the Key-Value pairs. A repeated key is an error, except that list_to_avl/2 keeps its last value.
list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    ( sorted_tree(Sorted, Built) -> Tree = Built ; domain_error(unique_key_pairs, Pairs) ).
ord_list_to_assoc(Pairs, Tree) :-
    '$list'(Pairs),
    ( sorted_tree(Pairs, Built) -> Tree = Built ; domain_error(key_ordered_pairs, Pairs) ).
list_to_avl(Pairs, Tree) :- '$list'(Pairs), reverse(Pairs, Reversed), sort(1, @<, Reversed, Sorted), ord_list_to_assoc(Sorted, Tree).
ord_list_to_avl(Pairs, Tree) :- ord_list_to_assoc(Pairs, Tree).

sorted_tree(Pairs, Tree) :- pairs_keys(Pairs, Keys), is_ordset(Keys), length(Pairs, Size), front_tree(Size, Pairs, [], Tree).

front_tree(0, Pairs, Pairs, t) :- !.
front_tree(Size, Pairs, Rest, Tree) :-
    Half is Size // 2, Other is Size-Half-1,
    front_tree(Half, Pairs, [K-V|Middle], L), front_tree(Other, Middle, Rest, R), balanced(K, V, L, R, Tree).

%! assoc_to_list(+Assoc, -Pairs)
%! assoc_to_keys(+Assoc, -Keys)
%! assoc_to_values(+Assoc, -Values)
%! avl_to_list(+Assoc, -Pairs)
%! avl_domain(+Assoc, -Keys)
%! avl_size(+Assoc, -Count)
%  Lists or counts the contents, in the order of the keys.
assoc_to_list(Tree, Pairs) :- need_tree(Tree), tree_pairs(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).
avl_to_list(Tree, Pairs) :- assoc_to_list(Tree, Pairs).
avl_domain(Tree, Keys) :- assoc_to_keys(Tree, Keys).
avl_size(Tree, Count) :- assoc_to_list(Tree, Pairs), length(Pairs, Count).

tree_pairs(t, Pairs, Pairs).
tree_pairs(t(K, V, _, L, R), Pairs, Rest) :- tree_pairs(L, Pairs, [K-V|Middle]), tree_pairs(R, Middle, Rest).

%! map_assoc(:Goal, +Assoc)
%! map_assoc(:Goal, +Assoc, -New)
%! avl_map(:Goal, +Assoc)
%! avl_map(:Goal, +Assoc, -New)
%  Like maplist, over the values.
map_assoc(Goal, Tree) :- assoc_to_values(Tree, Values), maplist(Goal, Values).
map_assoc(Goal, Tree, New) :- need_tree(Tree), map_tree(Tree, Goal, New).
avl_map(Goal, Tree) :- map_assoc(Goal, Tree).
avl_map(Goal, Tree, New) :- map_assoc(Goal, Tree, New).

map_tree(t, _, t).
map_tree(t(K, V, H, L, R), Goal, t(K, V1, H, L1, R1)) :- map_tree(L, Goal, L1), call(Goal, V, V1), map_tree(R, Goal, R1).
