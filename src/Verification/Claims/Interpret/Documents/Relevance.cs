namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Whether a formula is about the model, from its names alone, so that no fault in it can change the answer much.</summary>
internal static class Relevance
{
    /// <summary>It has one of the model's matrices, an acceleration along an axis, or the rate together with a state, a time or a matrix.</summary>
    public static bool Touches(Chain chain, Conventions conventions)
    {
        if (chain.Fault is not null)
            return chain.Written.Statement is not { } statement || Touches(statement.Tokens, conventions);
        var states = chain
            .Names.Select(name => (Name: name, State: conventions.States.Find(name, false)))
            .Where(pair => pair.State is not null)
            .ToList();
        var coordinates = states.FindAll(pair => pair.State!.Kind == StateKind.Coordinate);
        bool hasRate = chain.Names.Any(name => !name.IsBold && (conventions.IsRate(name.Text) || name.Text is "nt" or "wt"));
        bool hasTime = chain.Names.Any(name => conventions.IsTime(name.Text) || name.Text is "nt" or "wt");
        bool hasGrid = chain.Nodes.Any(node => node is Grid { Rows.Length: > 1 });
        bool hasGravity = chain.Names.Any(name => Orbit.IsGravity(name.Text));
        bool hasWaves = chain.Sides.Any(side => Chain.Calls(side!, "sin", "cos"));

        bool hasMatrix = chain.Names.Any(name => conventions.MatrixNamed(name) is not (null or "gamma"));
        bool hasAcceleration = coordinates.Any(pair => pair.State!.Order + pair.Name.Dots > 1);
        bool movesUnderGravity = hasGravity && coordinates.Any(pair => pair.Name.Dots > 0);
        bool isOnEllipse =
            conventions.MentionsEllipse && coordinates.Any(pair => pair.State!.Family == "tilde" || HasEccentricAngle(chain));
        bool hasImpulse = states.Any(pair => pair.State!.Side is "+" or "-");
        bool isSolution =
            (conventions.IsAboutModel && WorksOutCoordinate(chain, conventions))
            || (hasWaves && coordinates.Any(pair => pair.State!.Instant == Quantity.Start));
        bool givesRate = hasGravity && Chain.LoneName(chain.Sides[0]) is { } first && conventions.IsRate(first.Text);
        bool usesRate = hasRate && (givesRate || states.Count > 0 || hasGrid || hasTime);
        return hasMatrix || hasAcceleration || movesUnderGravity || isOnEllipse || hasImpulse || isSolution || usesRate;
    }

    /// <summary>Whether it has exp(At), or the like.</summary>
    public static bool ExponentiatesSystem(Chain chain) =>
        chain.Exponents.SelectMany(Chain.NamesIn).Any(name => name.Text is "A" or "F" or "A_c");

    /// <summary>As x(t) = A cos(…) and x(0) = A + C = x₀ do.</summary>
    private static bool WorksOutCoordinate(Chain chain, Conventions conventions) =>
        chain.Sides is [Call { Arguments: [var time] } head, { } value, ..]
        && conventions.States.Find(head.Function, false) is { Kind: StateKind.Coordinate }
        && (time is Number ? chain.Sides.Count > 2 : Chain.Calls(value, "sin", "cos"));

    private static bool HasEccentricAngle(Chain chain) =>
        chain.Names.Any(name => name.Text == "e") && chain.Names.Any(name => Orbit.IsAnomaly(name.Text));

    /// <summary>The same for a formula that cannot be parsed.</summary>
    private static bool Touches(IReadOnlyList<Token> tokens, Conventions conventions)
    {
        var words = tokens.Where(token => token.Kind == TokenKind.Name).Select(token => token.Text).ToList();
        bool IsCoordinate(string word) => conventions.States.Find(new(word), false) is not null;
        bool hasRate = words.Any(word =>
            conventions.IsRate(word)
            || conventions.RateNames.Any(rate => NameParts.Of(rate).Stem == word)
            || word is "nt" or "wt" or ['n', 'x' or 'y' or 'z']
        );
        bool hasDerivative = tokens.Any(token => token.Text is "dot" or "ddot" or "\u0307" or "'");
        bool NamesMatrix(Token token, int i) =>
            token.Text is "Phi" or "Upsilon"
            && conventions.MatrixNamed(
                new(token.Text + (tokens.ElementAtOrDefault(i + 1) is { Kind: TokenKind.Subscript } script ? "_" + script.Text : ""))
            )
                is not null;
        bool Has(string sign) => tokens.Any(token => token.Is(sign));
        bool isOfMotion = words.Any(IsCoordinate) && (Has("ddot") || (hasRate && (hasDerivative || Has("="))));
        bool isOfRate = hasRate && (words.Any(word => word is "sin" or "cos" or "mu") || Has("begin"));
        return tokens.Where(NamesMatrix).Any() || isOfMotion || isOfRate;
    }
}
