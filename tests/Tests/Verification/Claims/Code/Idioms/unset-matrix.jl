function position_block(n, t)
    P = Matrix{Float64}(undef, 2, 2)
    P[1, 1] = 4 - 3cos(n*t)
    P[2, 1] = «6|3»(sin(n*t) - n*t)
    «P[1, 2] = 0|?»
    P[2, 2] = 1
    return P
end
