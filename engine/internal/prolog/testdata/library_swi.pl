% swi
:- use_module(library(dcg/basics)).
:- use_module(library(yall)).

% A program's own definitions leave the library's alone.
sum_list(_, mine).
must_be(_, _) :- fail.
digits(mine) --> [].

:- begin_tests(swi, []).
test(variant, X =@= f(_)) :- X = f(_).
test(string, S == "ab") :- string_concat("a", "b", S).
:- end_tests(swi).

%? run_tests ==> «% Tests: 2 passed⏎» ; true
%? sum_list([1], S), aggregate(sum(_X), member(_X, [1, 2]), T), phrase(integer(N), `42`) ==> S = mine, T = 3, N = 42
%? phrase(( string_without(",", S), ",", blanks, number(N) ), `ab, 1.5`) ==> S = [97,98], N = 1.5
%? phrase(sequence(integer, `,`, L), `1,2`) ==> L = [1,2]
%? is_of_type(string, "a"), is_of_type(text, "a"), \+ is_of_type(string, a) ==> true
%? maplist([_X, _Y]>>string_length(_X, _Y), ["a", "bc"], L), maplist(\_X^string(_X), ["a"]) ==> L = [1,2]
%? list_to_assoc([1-a, 2.0-b], _A), put_assoc(1.5, _A, c, _B), assoc_to_values(_B, V) ==> V = [a,c,b]
%? findall(_X, distinct(member(_X, ["a", a, "a"])), L), transpose([[1, 2]], T), pairs_keys([a-1], K), ord_union([a], [b], U) ==> L = ["a",a], T = [[1],[2]], K = [a], U = [a,b]
%? numlist(2, L), random_between(1, 1, R), sub_term(1, f(1)) ==> L = [1,2], R = 1
%? A is 1 ** -1, B is (-1) ** -3, C is 2 ** -1 ==> A = 1, B = -1, C = 0.5
