skip SPACE = /\s+/;
token NUMBER "a number" = /[0-9]+(\.[0-9]+)?/;

pub expr -> f64
    = a:expr "+" b:term { a + b }
    | a:expr "-" b:term { a - b }
    | term;

term -> f64
    = a:term "*" b:unary { a * b }
    | a:term "/" b:unary {? if b == 0.0 { Err("division by zero".into()) } else { Ok(a / b) } }
    | unary;

unary -> f64 = "-" x:unary { -x } | power;
power -> f64 = a:atom "^" b:unary { a.powf(b) } | atom;
atom -> f64 = n:NUMBER { n.parse().unwrap() } | "(" expr ")";
