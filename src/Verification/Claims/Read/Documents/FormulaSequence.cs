using System.Text.RegularExpressions;

namespace SymbolicRendezvous.Verification.Claims.Documents;

/// <summary>Relates each formula to its neighbours: the one that it goes on from, and the words round it.</summary>
/// <param name="text">The document, without its comments and code.</param>
internal sealed partial class FormulaSequence(string text)
{
    private const int LongestContext = 320;

    public List<WrittenFormula> Arrange(IEnumerable<WrittenFormula> formulas) =>
        WithContext(Joined([.. formulas.OrderBy(formula => formula.Block)]));

    [GeneratedRegex(@"^[^\n$]{0,120}?([.;]|$|(?=[\n$]))")]
    private static partial Regex RestOfSentencePattern();

    [GeneratedRegex(@"\\(begin|end|label)\{[^}]*\}|\\[\[\]()\\]|\\q?quad|[\s$&,.;{}]")]
    private static partial Regex NotWordsPattern();

    /// <summary>A display that starts or ends with a relation or an operator goes on from, or in, the one next to it.</summary>
    private List<WrittenFormula> Joined(List<WrittenFormula> formulas)
    {
        var joined = new List<WrittenFormula>();
        foreach (var formula in formulas)
        {
            if (joined is [.., var before] && GoesOn(before, formula))
                joined[^1] = Join(before, formula);
            else
                joined.Add(formula);
        }
        return joined;
    }

    private static WrittenFormula Join(WrittenFormula before, WrittenFormula formula)
    {
        var head = before.Statement!;
        var tail = formula.Statement!;
        bool repeatsSign = head.Tokens[^1].Is(tail.Tokens[0].Text) && head.Tokens[^1].Text != "-";
        var whole = head with { Tokens = [.. head.Tokens, .. tail.Tokens.Skip(repeatsSign ? 1 : 0)], Label = head.Label ?? tail.Label };
        return before with { Statement = whole, End = formula.End };
    }

    private bool GoesOn(WrittenFormula before, WrittenFormula formula)
    {
        if (before.Statement is null || formula.Statement is null || before.Block == formula.Block)
            return false;
        var last = before.Statement.Tokens[^1];
        var first = formula.Statement.Tokens[0];
        bool isAdjacent = formula.Start >= before.End && formula.Start - before.End < 200 && Between(before, formula).Length == 0;
        bool isMoreOfSum = first.IsOperator && formula.Statement.Relations.Count == 0;
        bool areDisplays = !before.IsInline && !formula.IsInline;
        return (isAdjacent && (last.IsRelation || last.IsOperator || isMoreOfSum || first.IsRelation))
            || (areDisplays && first.Is("=") && formula.Start - before.End < 400);
    }

    private string Between(WrittenFormula before, WrittenFormula formula) =>
        formula.Start > before.End ? NotWordsPattern().Replace(text[before.End..formula.Start], "") : "";

    /// <summary>A formula's context reaches back to the last display before its own, and displays with no words between them share one.</summary>
    private List<WrittenFormula> WithContext(List<WrittenFormula> formulas)
    {
        int from = 0;
        string lead = "";
        for (int i = 0; i < formulas.Count; i++)
        {
            var formula = formulas[i];
            var before = i > 0 ? formulas[i - 1] : null;
            int gapStart = Math.Min(formula.Start, Math.Max(before?.End ?? 0, formula.Start - LongestContext));
            bool followsDirectly =
                before is { IsInline: false }
                && (before.Block == formula.Block || (formula.Start - before.End < 200 && Between(before, formula).Length == 0));
            if (!followsDirectly)
                lead = text[Math.Min(formula.Start, Math.Max(from, formula.Start - LongestContext))..formula.Start];
            if (!formula.IsInline)
                from = formula.End;
            int next = Math.Min(Math.Min(formulas.ElementAtOrDefault(i + 1)?.Start ?? text.Length, text.Length), formula.End + 140);
            string after = next > formula.End ? text[formula.End..next] : "";
            after = RestOfSentencePattern().Match(formula.IsInline ? after.TrimStart('$', '\\', ')', '`') : after).Value;
            formulas[i] = formula with
            {
                Group = followsDirectly ? before!.Group : formula.Block,
                Context = $"{lead} {after}",
                Gap = text[gapStart..formula.Start],
            };
        }
        return formulas;
    }
}
