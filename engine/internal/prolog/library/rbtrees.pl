% Red-black trees. Like an assoc, such a tree maps keys, which are compared in the standard order, to values. Finding,
% adding or deleting a key takes logarithmic time.

% A tree is rb(Node), and a node is nil or node(Colour, Left, Key, Value, Right). The root is black, no red node has a red
% child, and every path down from a node has as many black nodes.

%! rb_new(-Tree)
%! rb_empty(?Tree)
%  Tree has no keys.
rb_new(rb(nil)).
rb_empty(rb(nil)).

%! is_rbtree(@Term)
%  Term is a red-black tree.
is_rbtree(Term) :- nonvar(Term), Term = rb(Root), rb_sound(Root, red, _), rb_keys(Term, Keys), is_ordset(Keys).

rb_sound(Node, Above, Blacks) :-
    (   Node == nil -> Blacks = 0
    ;   nonvar(Node), Node = node(Colour, L, _, _, R),
        ( Colour == black -> Own = 1 ; Colour == red, Above == black, Own = 0 ),
        rb_sound(L, Colour, Below), rb_sound(R, Colour, Below), Blacks is Below+Own
    ).

rb_root(Tree, Root) :- ( var(Tree) -> instantiation_error(Tree) ; Tree = rb(Node) -> Root = Node ; type_error(rbtree, Tree) ).

%! rb_lookup(+Key, ?Value, +Tree)
%! rb_in(?Key, ?Value, +Tree)
%  Key has Value in Tree. rb_in/3 gives each key that unifies with Key, in order.
rb_lookup(Key, Value, Tree) :- rb_root(Tree, Root), rb_value(Root, Key, Value).
rb_in(Key, Value, Tree) :- rb_root(Tree, Root), rb_member(Root, Key, Value).

rb_value(node(_, L, K, V, R), Key, Value) :-
    ( Key @< K -> rb_value(L, Key, Value) ; Key == K -> Value = V ; rb_value(R, Key, Value) ).

rb_member(node(_, L, K, V, R), Key, Value) :- ( rb_member(L, Key, Value) ; Key = K, Value = V ; rb_member(R, Key, Value) ).

%! rb_min(+Tree, -Key, -Value)
%! rb_max(+Tree, -Key, -Value)
%! rb_next(+Tree, +Key, -Next, -Value)
%! rb_previous(+Tree, +Key, -Previous, -Value)
%  The first or last key, or the one after or before a key that is in Tree, with its value.
rb_min(Tree, Key, Value) :- rb_root(Tree, Root), rb_first(Root, Key-Value).
rb_max(Tree, Key, Value) :- rb_root(Tree, Root), rb_last(Root, Key-Value).
rb_next(Tree, Key, Next, Value) :- rb_root(Tree, Root), rb_around(Root, Key, none, none, _, Next-Value).
rb_previous(Tree, Key, Previous, Value) :- rb_root(Tree, Root), rb_around(Root, Key, none, none, Previous-Value, _).

rb_first(node(_, L, K, V, _), Pair) :- ( L == nil -> Pair = K-V ; rb_first(L, Pair) ).
rb_last(node(_, _, K, V, R), Pair) :- ( R == nil -> Pair = K-V ; rb_last(R, Pair) ).

% Low and High are the nearest pairs on each side among the nodes above.
rb_around(node(_, L, K, V, R), Key, Low, High, Before, After) :-
    (   Key @< K -> rb_around(L, Key, Low, K-V, Before, After)
    ;   Key @> K -> rb_around(R, Key, K-V, High, Before, After)
    ;   ( L == nil -> Before = Low ; rb_last(L, Before) ),
        ( R == nil -> After = High ; rb_first(R, After) )
    ).

%! rb_insert(+Tree, +Key, ?Value, -New)
%! rb_insert_new(+Tree, +Key, ?Value, -New)
%  New is Tree with Key set to Value. rb_insert_new/4 fails if Key is there already.
rb_insert(Tree, Key, Value, New) :- rb_root(Tree, Root), rb_with(Root, Key, Value, Node), rb_blackened(Node, Black), New = rb(Black).
rb_insert_new(Tree, Key, Value, New) :- \+ rb_lookup(Key, _, Tree), rb_insert(Tree, Key, Value, New).

rb_with(nil, Key, Value, node(red, nil, Key, Value, nil)).
rb_with(node(Colour, L, K, V, R), Key, Value, New) :-
    (   Key @< K -> rb_with(L, Key, Value, L1), rb_grown(Colour, L1, K, V, R, New)
    ;   Key @> K -> rb_with(R, Key, Value, R1), rb_grown(Colour, L, K, V, R1, New)
    ;   New = node(Colour, L, K, Value, R)
    ).

rb_grown(Colour, L, K, V, R, New) :-
    ( Colour == black, rb_rotated(L, K, V, R, red, Rotated) -> New = Rotated ; New = node(Colour, L, K, V, R) ).

% Where L or R is red and has a red child, the middle of the three keys goes on top, over two black nodes.
rb_rotated(L, K, V, R, Colour, node(Colour, node(black, A, K1, V1, B), K2, V2, node(black, C, K3, V3, D))) :-
    (   L = node(red, node(red, A, K1, V1, B), K2, V2, C) -> K3 = K, V3 = V, D = R
    ;   L = node(red, A, K1, V1, node(red, B, K2, V2, C)) -> K3 = K, V3 = V, D = R
    ;   R = node(red, node(red, B, K2, V2, C), K3, V3, D) -> K1 = K, V1 = V, A = L
    ;   R = node(red, B, K2, V2, node(red, C, K3, V3, D)), K1 = K, V1 = V, A = L
    ).

rb_blackened(nil, nil).
rb_blackened(node(_, L, K, V, R), node(black, L, K, V, R)).

%! rb_update(+Tree, +Key, ?Value, -New)
%! rb_update(+Tree, +Key, ?Old, ?Value, -New)
%! rb_apply(+Tree, +Key, :Goal, -New)
%! rb_partial_map(+Tree, +Keys, :Goal, -New)
%  Changes the value of a key from Old to Value, or to what call(Goal, Old, Value) gives; or does that for each of Keys.
%  Fails if a key is not there.
rb_update(Tree, Key, Value, New) :- rb_update(Tree, Key, _, Value, New).
rb_update(Tree, Key, Old, Value, New) :- rb_lookup(Key, Old, Tree), rb_insert(Tree, Key, Value, New).
rb_apply(Tree, Key, Goal, New) :- rb_update(Tree, Key, Old, Value, Changed), call(Goal, Old, Value), New = Changed.
rb_partial_map(Tree, Keys, Goal, New) :- '$list'(Keys), rb_apply_each(Keys, Goal, Tree, New).

rb_apply_each([], _, Tree, Tree).
rb_apply_each([Key|Keys], Goal, Tree, New) :- rb_apply(Tree, Key, Goal, Next), rb_apply_each(Keys, Goal, Next, New).

%! rb_delete(+Tree, +Key, -New)
%! rb_delete(+Tree, +Key, ?Value, -New)
%! rb_del_min(+Tree, -Key, -Value, -New)
%! rb_del_max(+Tree, -Key, -Value, -New)
%  New is Tree without Key, which had Value, or without its first or last key. Fails if there is no such key.
rb_delete(Tree, Key, New) :- rb_delete(Tree, Key, _, New).
rb_delete(Tree, Key, Value, New) :- rb_root(Tree, Root), rb_without(Root, Key, Value, Node, _), rb_blackened(Node, Black), New = rb(Black).
rb_del_min(Tree, Key, Value, New) :- rb_min(Tree, Key, Value), rb_delete(Tree, Key, New).
rb_del_max(Tree, Key, Value, New) :- rb_max(Tree, Key, Value), rb_delete(Tree, Key, New).

% Height is short if New has lost a black node from each path, and then its root is not red. Otherwise it is same.
rb_without(node(Colour, L, K, V, R), Key, Value, New, Height) :-
    (   Key @< K -> rb_without(L, Key, Value, L1, Left), rb_mend_left(Left, node(Colour, L1, K, V, R), New, Height)
    ;   Key @> K -> rb_without(R, Key, Value, R1, Right), rb_mend_right(Right, node(Colour, L, K, V, R1), New, Height)
    ;   Value = V, rb_joined(Colour, L, R, New, Height)
    ).

rb_joined(Colour, L, R, New, Height) :-
    (   rb_first(R, K-V) -> rb_without(R, K, _, R1, Right), rb_mend_right(Right, node(Colour, L, K, V, R1), New, Height)
    ;   L == nil -> New = nil, rb_losing(Colour, Height)
    ;   rb_blackened(L, New), Height = same
    ).

rb_losing(red, same).
rb_losing(black, short).

rb_mend_left(same, Node, Node, same).
rb_mend_left(short, node(Colour, L, K, V, node(Sibling, A, K1, V1, B)), New, Height) :-
    (   Sibling == red
    ->  rb_mend_left(short, node(red, L, K, V, A), Inner, _), New = node(black, Inner, K1, V1, B), Height = same
    ;   rb_levelled(Colour, L, K, V, node(red, A, K1, V1, B), New, Height)
    ).

rb_mend_right(same, Node, Node, same).
rb_mend_right(short, node(Colour, node(Sibling, A, K1, V1, B), K, V, R), New, Height) :-
    (   Sibling == red
    ->  rb_mend_right(short, node(red, B, K, V, R), Inner, _), New = node(black, A, K1, V1, Inner), Height = same
    ;   rb_levelled(Colour, node(red, A, K1, V1, B), K, V, R, New, Height)
    ).

% One of L and R is short, and the other has been made red to match it.
rb_levelled(Colour, L, K, V, R, New, Height) :-
    ( rb_rotated(L, K, V, R, Colour, Rotated) -> New = Rotated, Height = same ; New = node(black, L, K, V, R), rb_losing(Colour, Height) ).

%! list_to_rbtree(+Pairs, -Tree)
%! ord_list_to_rbtree(+Pairs, -Tree)
%  Tree has the Key-Value pairs. Of a repeated key, the last value is kept.
list_to_rbtree(Pairs, Tree) :- keysort(Pairs, Sorted), rb_insert_each(Sorted, rb(nil), Tree).
ord_list_to_rbtree(Pairs, Tree) :- list_to_rbtree(Pairs, Tree).

rb_insert_each([], Tree, Tree).
rb_insert_each([Key-Value|Pairs], Tree, New) :- rb_insert(Tree, Key, Value, Next), rb_insert_each(Pairs, Next, New).

%! rb_visit(+Tree, -Pairs)
%! rb_keys(+Tree, -Keys)
%! rb_size(+Tree, -Count)
%  Lists or counts the contents, in the order of the keys.
rb_visit(Tree, Pairs) :- rb_root(Tree, Root), rb_pairs(Root, Pairs, []).
rb_keys(Tree, Keys) :- rb_visit(Tree, Pairs), pairs_keys(Pairs, Keys).
rb_size(Tree, Count) :- rb_visit(Tree, Pairs), length(Pairs, Count).

rb_pairs(nil, Pairs, Pairs).
rb_pairs(node(_, L, K, V, R), Pairs, Rest) :- rb_pairs(L, Pairs, [K-V|Middle]), rb_pairs(R, Middle, Rest).

%! rb_map(+Tree, :Goal)
%! rb_map(+Tree, :Goal, -New)
%! rb_fold(:Goal, +Tree, ?Start, ?End)
%  Like maplist over the values, and foldl over the Key-Value pairs.
rb_map(Tree, Goal) :- rb_visit(Tree, Pairs), pairs_values(Pairs, Values), maplist(Goal, Values).
rb_map(Tree, Goal, New) :-
    rb_clone(Tree, New, NewPairs), rb_visit(Tree, Pairs),
    pairs_values(Pairs, Values), pairs_values(NewPairs, NewValues), maplist(Goal, Values, NewValues).
rb_fold(Goal, Tree, Start, End) :- rb_visit(Tree, Pairs), foldl(Goal, Pairs, Start, End).

%! rb_clone(+Tree, -New, -Pairs)
%  New has the keys of Tree, each with a fresh variable for its value, and Pairs lists them.
rb_clone(Tree, New, Pairs) :- rb_root(Tree, Root), rb_blank(Root, Blank), New = rb(Blank), rb_visit(New, Pairs).

rb_blank(nil, nil).
rb_blank(node(Colour, L, K, _, R), node(Colour, L1, K, _, R1)) :- rb_blank(L, L1), rb_blank(R, R1).
