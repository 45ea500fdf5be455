% Breadth-first search of a sliding puzzle with five tiles, over a tree of the states seen. Answer: 360-21
run(States-Depth) :- Start = [0,1,2,3,4,5], add(leaf, Start, Seen), explore([Start], Seen, 1, States, 0, Depth).

explore(Frontier, Seen0, N0, N, D0, D) :-
    findall(Next, ( member(State, Frontier), slide(State, Next) ), Found),
    unseen(Found, Seen0, Seen, New),
    (   New == []
    ->  N = N0, D = D0
    ;   length(New, Count), N1 is N0+Count, D1 is D0+1, explore(New, Seen, N1, N, D1, D)
    ).

slide(State, Next) :- nth0(Gap, State, 0), beside(Gap, Place), nth0(Place, State, Tile), maplist(swap(Tile), State, Next).

swap(Tile, Old, New) :- ( Old =:= 0 -> New = Tile ; Old =:= Tile -> New = 0 ; New = Old ).

beside(A, B) :- B is (A+3) mod 6.
beside(A, B) :- A mod 3 > 0, B is A-1.
beside(A, B) :- A mod 3 < 2, B is A+1.

unseen([], Seen, Seen, []).
unseen([S|Ss], Seen0, Seen, New) :- ( add(Seen0, S, Seen1) -> New = [S|Rest] ; Seen1 = Seen0, New = Rest ), unseen(Ss, Seen1, Seen, Rest).

add(leaf, Key, node(leaf, Key, leaf)).
add(node(L, K, R), Key, Tree) :- compare(Order, Key, K), add(Order, L, K, R, Key, Tree).

add(<, L, K, R, Key, node(Left, K, R)) :- add(L, Key, Left).
add(>, L, K, R, Key, node(L, K, Right)) :- add(R, Key, Right).
