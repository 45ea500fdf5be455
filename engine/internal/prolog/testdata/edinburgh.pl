%? tell(f), write('t(1). '), put(0'a), put(b), put("c"), tell(user), write(here), tell(f), telling(File), nl, told, telling(After), ttyflush ==> «here» ; File = f, After = user
%? append(f), current_output(_S), put(_S, x), told ==> true
%? see(f), read(T), get0(A), get(B), see(user), see(f), seeing(File), skip(0'\n), get0(C), get0(D), get(E), seen, seeing(After) ==> T = t(1), A = 32, B = 97, File = f, C = 120, D = -1, E = -1, After = user
%? open(f, read, _S), skip(_S, '.'), get(_S, A), get0(_S, B), skip(_S, z), close(_S) ==> A = 97, B = 98
%? get_single_char(C) ==> C = -1
%? see(missing) ==> raises error(existence_error(source_sink,missing),see/1)
%? see(_) ¦ tell(_) ¦ append(_) ¦ get0(_, _) ¦ get(_, _) ¦ skip(_) ¦ skip(_, a) ¦ put(_) ¦ put(_, a) ==> raises error(instantiation_error,…
%? tell(f(x)) ==> raises error(domain_error(source_sink,f(x)),tell/1)
%? get0(a) ==> raises error(type_error(integer,a),get_code/1)

% An error must not leave the next query writing to a file.
%? tell(f), throw(a) ==> raises a
%? write(shown) ==> «shown» ; true

% A file is closed by its name, and told and seen go back to the file before.
%? tell(notes), write('x.'), close(notes), see(notes), read(T), close(notes), seeing(In), telling(Out) ==> T = x, In = user, Out = user
%? close(notes) ==> raises error(existence_error(stream,notes),close/1)
%? tell(one), tell(two), told, telling(A), told, telling(B), see(one), see(two), seen, seeing(C), seen ==> A = one, B = user, C = one
%? tell(one), tell(two), tell(three), close(two), told, telling(A), told ==> A = one
%? tell(one), tell(two), tell(one), told, telling(A), close(two) ==> A = user
%? | ?- X = 1. ¦ |?- X = 1 ==> X = 1
