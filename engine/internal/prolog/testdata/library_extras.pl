% swi
add(N, Old, New) :- New is Old+N.

%? concat(a, 1, A), concat(B, c, bc), string_to_list(S, [104, 105]), string_to_list("a", L) ==> A = a1, B = b, S = "hi", L = [97]
%? sformat(A, "a"), sformat(B, "~w!", [b]), swritef(C, "%w", [c]) ==> A = "a", B = "b!", C = "c"
%? format_to_codes("~d", [1], A), write_to_codes(a, B), read_from_codes(`f(x).`, T) ==> A = [49], B = [97], T = f(x)
%? abs(-2, A), nonground(f(a, _X, _), _V), _V == _X, \+ nonground(a, _) ==> A = 2
%? call_dcg(( add(1), add(2) ), 0, N) ==> N = 3
%? catch_with_backtrace(throw(a), Ball, true) ==> Ball = a
%? merge_options([b(1), c=2], [c(3), a(4)], L) ==> L = [a(4),b(1),c(2)]
%? list_to_heap([2-a, 1-b], _H), delete_from_heap(_H, P, a, _S), singleton_heap(_S, Q, I), \+ delete_from_heap(_H, _, c, _) ==> P = 2, Q = 1, I = b
%? debug(a), debug(a), debug(b), nodebug(b), debugging(T) ==> T = a
%? with_output_to(atom(A), format(current_output, "~w", [a])) ==> A = a
%? open_string("b", _S), set_input(_S), get_char(current_input, C), close(_S) ==> C = b
