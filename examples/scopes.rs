//! A small Lisp whose scopes are persistent maps, so a closure captures one in O(1).
//!
//! `cargo run --example scopes`

// The interpreter has one thread, so the `Rc` collections spare it atomic counts.
use perennial::local::{HashMap, List, Vector};
use perennial::prelude::*;

type Scope = HashMap<&'static str, Value>;

#[derive(Clone)]
enum Expr {
    Atom(&'static str),
    Form(Vector<Expr>),
}

#[derive(Clone)]
enum Value {
    Int(i64),
    Operator(fn(i64, i64) -> Option<i64>),
    Closure { name: &'static str, params: Vector<&'static str>, body: Expr, scope: Scope },
}

fn parse(source: &'static str) -> Result<Expr, String> {
    let mut form = Vector::new();
    // The forms that are still open, innermost first.
    let mut outer = List::new();
    for piece in source.split_inclusive(['(', ')']) {
        form.extend(piece.trim_end_matches(['(', ')']).split_whitespace().map(Expr::Atom));
        if piece.ends_with('(') {
            outer.prepend_mut(std::mem::take(&mut form));
        } else if piece.ends_with(')') {
            form = outer.pop_front().ok_or("unmatched )")?.append(Expr::Form(form));
        }
    }
    if !outer.is_empty() {
        return Err("unmatched (".into());
    }
    form.single().cloned().ok_or("expected one expression".into())
}

fn eval(expr: &Expr, scope: &Scope) -> Result<Value, String> {
    use Expr::{Atom, Form};
    let form = match expr {
        Atom(word) => {
            let value = word.parse().map(Value::Int).ok().or_else(|| scope.get(word).cloned());
            return value.ok_or_else(|| format!("{word} is unbound"));
        }
        Form(form) => form,
    };
    match &form.to_vec()[..] {
        // Nothing is popped afterwards: the caller's scope never changed.
        [Atom("let"), Atom(name), value, body] => eval(body, &scope.put(name, eval(value, scope)?)),
        [Atom("if"), test, yes, no] => {
            eval(if int(eval(test, scope)?)? != 0 { yes } else { no }, scope)
        }
        [Atom("fn"), Atom(name), Form(params), body] => {
            let params = params.iter().map(|param| match param {
                Atom(word) => Ok(*word),
                Form(_) => Err("a parameter must be a name"),
            });
            let params = params.collect::<Result<_, _>>()?;
            Ok(Value::Closure { name, params, body: body.clone(), scope: scope.clone() })
        }
        [callee, args @ ..] => {
            let args = args.iter().map(|arg| eval(arg, scope)).collect::<Result<_, _>>()?;
            call(&eval(callee, scope)?, args)
        }
        [] => Err("empty form".into()),
    }
}

fn call(callee: &Value, args: Vec<Value>) -> Result<Value, String> {
    match (callee, &args[..]) {
        (Value::Operator(op), [Value::Int(a), Value::Int(b)]) => {
            op(*a, *b).map(Value::Int).ok_or("overflow".into())
        }
        (Value::Closure { name, params, body, scope }, _) if params.len() == args.len() => {
            // Binding its own name at each call allows recursion without a reference cycle.
            eval(body, &scope.put(name, callee.clone()).put_all(params.zip(args)))
        }
        _ => Err("bad call".into()),
    }
}

fn int(value: Value) -> Result<i64, String> {
    if let Value::Int(n) = value { Ok(n) } else { Err("expected a number".into()) }
}

fn run(source: &'static str) -> Result<i64, String> {
    let globals = Scope::from([
        ("+", Value::Operator(i64::checked_add)),
        ("-", Value::Operator(i64::checked_sub)),
        ("*", Value::Operator(i64::checked_mul)),
    ]);
    int(eval(&parse(source)?, &globals)?)
}

const ADDERS: &str = "(let adder (fn _ (n) (fn _ (x) (+ x n))) (* ((adder 1) 5) ((adder 2) 5)))";
const FACTORIAL: &str = "((fn fact (n) (if n (* n (fact (- n 1))) 1)) 10)";

fn main() -> Result<(), String> {
    for source in [ADDERS, FACTORIAL] {
        println!("{source} = {}", run(source)?);
    }
    Ok(())
}

#[test]
fn each_closure_keeps_the_scope_it_was_made_in() {
    assert_eq!(run(ADDERS), Ok(42));
    assert_eq!(run("(let x 1 (let f (fn _ () x) (let x 2 (f))))"), Ok(1));
}

#[test]
fn a_binding_ends_with_its_body() {
    assert_eq!(run("(let x 1 (+ (let x 10 x) x))"), Ok(11));
    assert_eq!(run("(+ (let x 1 x) x)"), Err("x is unbound".into()));
}

#[test]
fn a_function_can_call_itself() {
    assert_eq!(run(FACTORIAL), Ok(3_628_800));
}

#[test]
fn bad_programs_are_errors() {
    for source in ["", "()", "(+ 1 2", "1)", "(1 2)", "((fn _ (x) x))", "((fn _ ((x)) 1))"] {
        assert!(run(source).is_err(), "{source}");
    }
}
