using PileFE.IO;

namespace PileFE.Verification;

/// <summary>The presentation of <c>pilefe verify</c>.</summary>
internal static class VerificationSheet
{
    public static Sheet Of(IReadOnlyList<(string Group, Check Check)> results)
    {
        int failed = results.Count(result => !result.Check.Passed), passed = results.Count - failed;
        Dictionary<string, string> sources = VerificationSuite.Groups.ToDictionary(group => group.Name, group => group.Source);
        var checks = results.Select(r => new { r.Group, Source = sources[r.Group], r.Check.Name, r.Check.Expected, r.Check.Actual, r.Check.Error, r.Check.Tolerance, r.Check.Passed }).ToList();
        var sheet = new Sheet("Verification", new { Passed = passed, Failed = failed, Checks = checks })
        {
            Methods = [.. sources.Select(pair => new MethodNote(pair.Key, pair.Value))],
        };
        foreach (var group in checks.GroupBy(check => check.Group))
        {
            sheet.Blocks.Add(new DataTable(
                $"{group.Key}: {sources[group.Key]}",
                Column.Of("Check", group, c => c.Name),
                Column.Of("Expected", group, c => Invariant($"{c.Expected:G7}")),
                Column.Of("Computed", group, c => Invariant($"{c.Actual:G7}")),
                Column.Of("Error", group, c => Invariant($"{c.Error:0.0e0}")),
                Column.Of("Allowed", group, c => Invariant($"{c.Tolerance:0.0e0}")),
                Column.Of("Result", group, c => c.Passed ? "pass" : "FAIL"))
            { File = "verification", Media = Media.Readable });
        }
        sheet.Blocks.Add(new DataTable(
            "Checks",
            Column.Of("Group", checks, c => c.Group),
            Column.Of("Check", checks, c => c.Name),
            Column.Of("Expected", checks, c => c.Expected),
            Column.Of("Computed", checks, c => c.Actual),
            Column.Of("Error", checks, c => c.Error),
            Column.Of("Allowed", checks, c => c.Tolerance),
            Column.Of("Passed", checks, c => c.Passed))
        { File = "verification", Media = Media.Csv });
        sheet.Blocks.Add(new Paragraph(Invariant($"{passed} passed, {failed} failed")));
        return sheet;
    }
}
