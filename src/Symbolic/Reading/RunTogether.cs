namespace SymbolicRendezvous.Symbolic.Syntax;

/// <summary>
/// Letters that plain text runs together. People type nt, 2nc y' and 2ny' for products, and kd for one name; where a word could be
/// either, it is refused.
/// </summary>
/// <param name="hasCoordinates">Whether the text is equations in x, y and z.</param>
internal sealed class RunTogether(bool hasCoordinates)
{
    private readonly HashSet<string> names = ["n"];

    // An author who writes every product with a star means each word as one name.
    private bool hasImplicitProduct;

    /// <summary>Takes in one formula. All must be noted before any is separated.</summary>
    public void Note(IReadOnlyList<Token> tokens, IEnumerable<Node> trees)
    {
        static bool EndsOperand(Token token) =>
            token.Kind is TokenKind.Number or TokenKind.Subscript
            || (token.Kind == TokenKind.Name && !Vocabulary.IsFunction(token.Text))
            || token.Is(")");
        names.UnionWith(trees.SelectMany(tree => tree.Descendants()).OfType<Name>().Select(name => name.Text));
        hasImplicitProduct |= !tokens.Any(token => token.Is("*")) && tokens.Any(token => token.IsOperator);
        hasImplicitProduct |= tokens.Zip(tokens.Skip(1)).Any(pair => EndsOperand(pair.First) && pair.Second.Kind == TokenKind.Name);
    }

    /// <summary>A name, or a power of one, as the product that it stands for. The exponent belongs to the last letter.</summary>
    /// <exception cref="UnsupportedException">It may be one name or a product.</exception>
    public Node Separated(Node node, Func<string, bool> isDefined)
    {
        if ((node as Power)?.Base is var raised && (raised ?? node) is not Name { IsUnit: false } name)
            return node;
        if (isDefined(name.Key) || Vocabulary.IsOperation(name.Text) || Split(name) is not var (front, last))
            return node;
        return new Product([front, node is Power power ? power with { Base = last } : last]);
    }

    private (Name Front, Name Last)? Split(Name name)
    {
        string word = name.Text;
        if (word.Length < 2 || Greek.IsName(word.Split('_')[0]) || (hasCoordinates && StateName.OfCoordinate(name) is not null))
            return null;
        if (IsProduct(name))
            return (new(word[..^1]), name with { Text = word[^1..] });
        if (hasImplicitProduct && name.Dots == 0 && PartsOf(word) is var (first, second))
            throw UnsupportedException.Mistake(
                $"{word} may be one name, or {first} times {second}; write {first}*{second}, or use another name"
            );
        return null;
    }

    private bool IsProduct(Name name)
    {
        string word = name.Text;
        if (word.Length > 3 || !word.All(char.IsAsciiLetter))
            return false;
        if (!hasCoordinates)
            return word == "nt" || (word is ['n', var letter] && hasImplicitProduct && names.Contains(letter.ToString()));
        bool endsInCoordinate = word[^1] is 'x' or 'y' or 'z';
        return word is ['n', _] || (endsInCoordinate && (word[0] == 'n' || (name.Dots > 0 && (word.Length == 2 || AreKnown(word[..^1])))));
    }

    private bool AreKnown(string letters) => names.Contains(letters) || letters.All(letter => names.Contains(letter.ToString()));

    /// <summary>A way to cut a word into names that each stand alone somewhere.</summary>
    private (string First, string Second)? PartsOf(string word)
    {
        for (int cut = 1; cut < word.Length; cut++)
        {
            if (names.Contains(word[..cut]) && (names.Contains(word[cut..]) || (word.Length <= 4 && AreKnown(word[cut..]))))
                return (word[..cut], word[cut..]);
        }
        return null;
    }
}
