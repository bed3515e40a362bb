namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Prints values in the author's own symbols.</summary>
internal sealed class Speller(Valuer values, Markup markup, MappedText source, Conventions conventions)
{
    private const int LongestSymbol = 48;

    private Printer Plain => markup == Markup.Latex ? new LatexPrinter() : Printer.Text;

    public string Spell(Expr value)
    {
        var printer = Plain with { Spellings = value.Symbols.ToDictionary(symbol => symbol.Key, Spell) };
        var (tree, shorthands) = Presentation.Abbreviated(value);
        var meanings = shorthands.Select(shorthand => $"{printer.Print(shorthand.Name)} = {printer.Print(shorthand.Meaning)}");
        return printer.Print(tree) + (shorthands.Count == 0 ? "" : $", where {string.Join(", ", meanings)}");
    }

    private string Spell(Atom symbol)
    {
        if (values.Literals.TryGetValue(symbol, out var number))
            return number.Digits!;
        if (
            values.Spellings.TryGetValue(symbol, out var node)
            && source.Quote(node.Start, node.End) is { Length: > 0 and < LongestSymbol } quote
            && IsBalanced(quote)
        )
            return quote;
        if (values.Opaques.TryGetValue(symbol, out var opaque))
            return opaque.Function == "pm" ? "(±1)" : $"{opaque.Function}(…)";
        if (symbol.Equals(Atom.Rate))
            return Plain.Print(new Name(conventions.Options.Rate ?? conventions.RateNames.First()));
        if (Quantity.Of(symbol) is not { } quantity)
            return Plain.Print(new Name(symbol.Key.TrimStart('+').Split('·')[0]));
        string stem = conventions.States.Own.FirstOrDefault(pair => pair.Value == (StateReference.SlotOf(quantity), 0)).Key
            ?? quantity.Name;
        stem = Family(quantity, stem) + stem;
        string instant = quantity.Instant.TrimStart('=');
        if (instant != "")
            stem += (stem.Contains('_') ? "," : "_") + instant;
        bool isJump = quantity.Side == Quantity.Jump;
        return Plain.Print(new Name(isJump ? "Delta" + stem : stem) { Dots = quantity.Order, Side = isJump ? "" : quantity.Side });
    }

    /// <summary>The δ or accent that the formula's other coordinates have.</summary>
    private string Family(Quantity quantity, string stem) =>
        stem.Length > 1 || StateReference.SlotOf(quantity) is null || quantity.Side == Quantity.Jump
            ? ""
            : values
                .Chain.Names.Select(name => conventions.States.Find(name, false))
                .FirstOrDefault(state => state?.Kind == StateKind.Coordinate)
                ?.Family
                ?? "";

    private static bool IsBalanced(string text) => text.Count(c => c is '{' or '(') == text.Count(c => c is '}' or ')');
}
