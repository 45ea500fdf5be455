% swi
:- use_module(library(main)), use_module(library(date)), use_module(library(thread)), use_module(library(time)), use_module(library(pio)).
:- module_transparent count/1.

count(0) => true.
count(N) => $succ(M, N), $, count(M).

%? count(3) ==> true
%? $fail ==> raises error(determinism_error(fail,det,fail,goal),…
%? tell(script), writeq((:- initialization(main, main))), write(". main(A) :- write(A)."), told, set_prolog_flag(argv, [a]), consult(script) ==> «[a]» ; true
%? assertz((main :- write(own))), consult(script) ==> «own» ; true
%? write_canonical(f(_X, _, g(_Y, _X), _Y)), _T = g(_), write_canonical(f(_T, _T)) ==> «f(A,_,g(B,A),B)f(g(A),g(A))» ; true
%? string_to_list(S, [0'a]), sformat(F, "~w", [1]) ==> S = "a", F = "1"
%? term_string('A'+1, S, [ignore_ops(true)]), term_string(f(1), "f(X)", [variable_names(V)]) ==> S = "+('A',1)", V = ['X'=1]
%? catch_with_backtrace(throw(a), X, true), set_flag(k, 3), get_flag(k, Y), rational(1), call_dcg(([a], [b]), L, []) ==> X = a, Y = 3, L = [a,b]
%? open_string("ab\ncd", _S), is_stream(_S), read_line_to_string(_S, L), phrase_from_stream(remainder(R), _S), close(_S), \+ is_stream(_S) ==> L = "ab", R = [99,100]
%? is_stream(user_output), \+ is_stream(nothing), \+ is_stream(_), \+ is_stream(f(x)) ==> true
%? tell(n), write(12), told, phrase_from_file(integer(N), n) ==> N = 12
