% Groups made-up words by their letters: atoms, sorting and all solutions. Answer: 56
run(Count) :-
    Letters = [a,e,l,r,s,t],
    findall(Word, ( member(A, Letters), member(B, Letters), member(C, Letters), atom_concat(A, B, Front), atom_concat(Front, C, Word) ), Words),
    setof(Key-Group, setof(Word, signed(Words, Key, Word), Group), Groups),
    length(Groups, Count).

signed(Words, Key, Word) :- member(Word, Words), atom_codes(Word, Codes), msort(Codes, Sorted), atom_codes(Key, Sorted).
