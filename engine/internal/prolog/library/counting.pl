% Counting.

%! numlist(+High, -List)
%! numlist(+Low, +Step, +High, ?Length, -List)
%  List is the integers from Low, or else 1, up to High. Step is positive.
numlist(High, List) :- numlist(1, 1, High, _, List).
numlist(Low, Step, High, Length, List) :-
    '$integer'(Low), must_be(positive_integer, Step), '$integer'(High),
    Length is max(0, (High-Low) div Step + 1),
    findall(X, ( between(1, Length, I), X is Low + (I-1)*Step ), List).

%! repeat(+Count)
%  Succeeds Count times.
repeat(Count) :- between(1, Count, _).

%! gen_nat(?N)
%! gen_int(?N)
%  N is 0, 1, 2, ... or, for gen_int/1, 0, 1, -1, 2, -2, ...
gen_nat(N) :- between(0, inf, N).
gen_int(N) :- ( var(N) -> gen_nat(Size), ( N = Size ; Size > 0, N is -Size ) ; '$integer'(N) ).

%! gensym(+Base, -Atom)
%! reset_gensym(+Base)
%! reset_gensym
%  Makes a new atom each time: gensym(x, A) gives x1, then x2. Resetting starts again from 1, for one base or for all.
gensym(Base, Atom) :-
    must_be(atomic, Base), symbol_count(Base, So, Others), Far is So+1,
    nb_setval('$gensym', [Base-Far|Others]), atomic_list_concat([Base, Far], Atom).
reset_gensym(Base) :- must_be(atomic, Base), symbol_count(Base, _, Others), nb_setval('$gensym', Others).
reset_gensym :- nb_setval('$gensym', []).

symbol_count(Base, Count, Others) :-
    ( '$global'('$gensym', Counts) -> true ; Counts = [] ),
    ( selectchk(Base-Count, Counts, Others) -> true ; Count = 0, Others = Counts ).
