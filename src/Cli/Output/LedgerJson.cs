using System.Text.Json.Nodes;

namespace SymbolicRendezvous.Cli;

/// <summary>What check has to say, as JSON.</summary>
internal static class LedgerJson
{
    public static JsonObject Of(List<Claim> claims, List<LedgerEntry> ledger) =>
        new()
        {
            ["claims"] = Json.List(claims, ToJson),
            ["skipped"] = ledger.Count - claims.Count,
            ["ledger"] = Json.List(ledger, ToJson),
        };

    private static JsonNode ToJson(LedgerEntry entry) =>
        new JsonObject
        {
            ["file"] = entry.File,
            ["line"] = entry.Source.Line,
            ["status"] = Json.Word(entry.Status),
            ["reason"] = entry.Reason,
            ["label"] = entry.Label,
            ["written"] = entry.Written,
        };

    private static JsonNode ToJson(Claim claim) =>
        new JsonObject
        {
            ["file"] = claim.File,
            ["line"] = claim.Source.Line,
            ["verdict"] = Json.Word(claim.Verdict),
            ["frame"] = claim.Frame is { } frame ? Json.Word(frame) : null,
            ["subject"] = claim.Subject,
            ["label"] = claim.Label,
            ["notes"] = Json.List(claim.Notes, note => note),
            ["entries"] = Json.List(claim.Entries, entry => new JsonObject
            {
                ["row"] = entry.Row,
                ["column"] = entry.Column,
                ["written"] = entry.Written,
                ["expected"] = entry.Expected,
                ["line"] = entry.Source.Line,
                ["counterexample"] = entry.Counterexample,
                ["cause"] = entry.Cause,
            }),
        };
}
