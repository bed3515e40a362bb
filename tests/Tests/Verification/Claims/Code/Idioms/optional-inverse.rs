fn blocks(n: f64, t: f64) -> (Matrix2<f64>, Matrix2<f64>) {
    let (s, c) = (n * t).sin_cos();
    let rr = Matrix2::new(4. - 3. * c, 0., 6. * (s - n * t), 1.);
    let rv = Matrix2::new(s / n, 2. * (1. - c) / n, 2. * (c - 1.) / n, 4. * s / n - 3. * t);
    (rr, rv)
}

fn expected(r0: Vector2<f64>, n: f64, t: f64) -> Option<Vector2<f64>> {
    let (rr, rv) = blocks(n, t);
    Some(-«rv|?rr».try_inverse().expect("singular") * (rr * r0))
}

fn tested(r0: Vector2<f64>, n: f64, t: f64) -> Option<Vector2<f64>> {
    let (rr, rv) = blocks(n, t);
    if let Some(inverse) = «rv|?rr».try_inverse() {
        return Some(-inverse * (rr * r0));
    }
    None
}

fn or_else(r0: Vector2<f64>, n: f64, t: f64) -> Option<Vector2<f64>> {
    let (rr, rv) = blocks(n, t);
    let Some(inverse) = «rv|?rr».try_inverse() else { return None };
    Some(-inverse * (rr * r0))
}

fn matched(r0: Vector2<f64>, n: f64, t: f64) -> Option<Vector2<f64>> {
    let (rr, rv) = blocks(n, t);
    let inverse = match «rv|?rr».try_inverse() { Some(m) => m, None => return None };
    Some(-inverse * (rr * r0))
}
