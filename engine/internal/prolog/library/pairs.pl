% Pairs. A pair is written Key-Value.

%! pairs_keys_values(?Pairs, ?Keys, ?Values)
%! keys_and_values(?Pairs, ?Keys, ?Values)
%! pairs_keys(?Pairs, ?Keys)
%! pairs_values(?Pairs, ?Values)
%  Pairs is a list of pairs with these keys and values.
pairs_keys_values(Pairs, Keys, Values) :-
    (   nonvar(Pairs) -> unzip_pairs(Pairs, Keys, Values)
    ;   nonvar(Keys) -> maplist(pair_of, Keys, Values, Pairs)
    ;   maplist(pair_by_value, Values, Keys, Pairs)
    ).
keys_and_values(Pairs, Keys, Values) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

unzip_pairs([], [], []).
unzip_pairs([Key-Value|Pairs], [Key|Keys], [Value|Values]) :- unzip_pairs(Pairs, Keys, Values).

pair_of(Key, Value, Key-Value).
pair_by_value(Value, Key, Key-Value).

%! group_pairs_by_key(+Pairs, -Groups)
%! keyclumped(+Pairs, -Groups)
%  Joins neighbours with identical keys: [a-1,a-2,b-3] gives [a-[1,2],b-[3]]. Use keysort/2 first.
group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    values_under(Pairs, Key, Values, Rest), group_pairs_by_key(Rest, Groups).

keyclumped(Pairs, Groups) :- group_pairs_by_key(Pairs, Groups).

values_under(Pairs, Key, Values, Rest) :-
    (   Pairs = [Next-Value|Others], Next == Key
    ->  Values = [Value|More], values_under(Others, Key, More, Rest)
    ;   Values = [], Rest = Pairs
    ).

%! transpose_pairs(+Pairs, -Swapped)
%  Swaps each key with its value, and sorts by the new keys.
transpose_pairs(Pairs, Swapped) :-
    unzip_pairs(Pairs, Keys, Values), maplist(pair_of, Values, Keys, Unsorted), keysort(Unsorted, Swapped).

%! map_list_to_pairs(:Goal, +List, -Pairs)
%  Gives each element the key that call(Goal, Element, Key) finds, ready for keysort/2.
map_list_to_pairs(Goal, List, Pairs) :- maplist(Goal, List, Keys), maplist(pair_of, Keys, List, Pairs).
