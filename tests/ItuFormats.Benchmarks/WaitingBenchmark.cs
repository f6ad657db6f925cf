using System.Globalization;

namespace ItuFormats.Benchmarks;

/// <summary>The jobs that users wait for, each beside another build and beside ten times its work.</summary>
/// <param name="other">Null if no other build is timed.</param>
internal sealed class WaitingBenchmark(string tool, string? other, string folder)
{
    private const int Rounds = 5;
    private const int RoundsOfTenfold = 1;

    /// <summary>The book as every build can read it.</summary>
    private string OfVersion1 => In("book-1.db");

    public void CheckNearBorder()
    {
        var usual = Inputs.Csv(In("near.csv"), Inputs.NearBorder(100_000));
        var tenfold = Inputs.Csv(In("near-tenfold.csv"), Inputs.NearBorder(1_000_000));
        Compare("check 100,000 near the border, as CSV", usual, tenfold, file => Check(file, "csv"));
        Compare("check 100,000 near the border, as JSON", usual, tenfold, file => Check(file, "json"));
        CompareVerdicts(usual);
    }

    public void CheckNational()
    {
        var usual = Inputs.Csv(In("national.csv"), Inputs.Network(100_000, 33_000));
        var tenfold = Inputs.Csv(In("national-tenfold.csv"), Inputs.Network(1_000_000, 330_000));
        Compare("check 100,000 national", usual, tenfold, file => Check(file, "json"));
        CompareVerdicts(usual);
    }

    public void Request()
    {
        var usual = Inputs.Csv(In("request.csv"), Inputs.NearBorder(10_000));
        var tenfold = Inputs.Csv(In("request-tenfold.csv"), Inputs.NearBorder(100_000));
        Compare("request --all 10,000", usual, tenfold, file => ["request", file, "--all", "--skip-invalid", "--out", In("out")]);
    }

    public void Reply()
    {
        var usual = Inputs.Notices(In("incoming.txt"), Inputs.NearBorder(10_000));
        var tenfold = Inputs.Notices(In("incoming-tenfold.txt"), Inputs.NearBorder(100_000));
        Compare("reply 10,000", usual, tenfold, file => ["reply", file, "--out", In("out")]);
    }

    public void BesideBook()
    {
        var (book, tenfold) = (In("book.db"), In("book-tenfold.db"));
        Books.Record(book, Inputs.NearBorder(50_000));
        Books.Record(tenfold, Inputs.NearBorder(500_000));
        File.Copy(book, OfVersion1);
        Books.TurnIntoVersion1(OfVersion1);
        var cells = Inputs.Csv(In("twenty.csv"), [.. Inputs.NearBorder(10), .. Inputs.NearBorder(10, firstCopy: 10_000)]);
        CompareBooks("check 20", book, tenfold, ["check", cells]);
        string[] request = ["request", cells, "--all", "--skip-invalid", "--reference", "NEW-1", "--out", In("out")];
        CompareBooks("request 20", book, tenfold, request);
    }

    private string In(string name) => Path.Combine(folder, name);

    private string[] Check(string file, string format) => ["check", file, "--format", format, "--out", In($"result.{format}")];

    private Job JobOf(string build, string[] args) => new(build, args) { Prepare = EmptyOutput };

    private void EmptyOutput() => Directory.CreateDirectory(In("out")).Delete(recursive: true);

    private void Compare(string name, string usual, string tenfold, Func<string, string[]> argsFor)
    {
        string[] builds = other is null ? [tool] : [tool, other];
        var timings = SideBySide.Time(Rounds, [.. builds.Select(build => JobOf(build, argsFor(usual)))]);
        var large = SideBySide.Time(RoundsOfTenfold, JobOf(tool, argsFor(tenfold)))[0];
        Console.WriteLine($"{name}: {timings[0]}");
        if (timings is [var own, var theirs])
        {
            Console.WriteLine($"  the other build: {theirs}; {own.Seconds / theirs.Seconds:F2} of its time");
        }

        Console.WriteLine($"  ten times as many: {large}; {large.Seconds / timings[0].Seconds:F1} times the time");
    }

    private void CompareBooks(string name, string book, string tenfold, string[] args)
    {
        // A request is recorded, so each run gets a copy.
        var copy = In("copy.db");
        void Prepare(string register)
        {
            EmptyOutput();
            using var from = File.OpenRead(register);
            using var to = File.Create(copy);
            from.CopyTo(to);
            to.Flush(flushToDisk: true);
        }

        Job Beside(string build, string register) => new(build, [.. args, "--register", copy]) { Prepare = () => Prepare(register) };
        Job[] ofOther = other is null ? [] : [Beside(other, OfVersion1)];
        var timings = SideBySide.Time(Rounds, [JobOf(tool, args), Beside(tool, book), Beside(tool, tenfold), .. ofOther]);
        var (alone, beside, large) = (timings[0], timings[1], timings[2]);
        Console.WriteLine($"{name} beside a book of 50,000: {beside}");
        Console.WriteLine($"  with no book: {alone}; {beside.Seconds / alone.Seconds:F1} times the time");
        if (timings is [_, _, _, var theirs])
        {
            Console.WriteLine($"  the other build: {theirs}; {beside.Seconds / theirs.Seconds:F2} of its time");
        }

        Console.WriteLine($"  ten times the book: {large}; {large.Seconds / beside.Seconds:F1} times the time");
    }

    /// <summary>The first columns are the id, the two statuses, and the field and limit on each line.</summary>
    private void CompareVerdicts(string file)
    {
        List<string[]> RowsOf(string build)
        {
            Processes.RunFindingErrors(build, Check(file, "csv"));
            return [.. File.ReadLines(In("result.csv")).Skip(1).Select(line => line.Split(',', 8)[..7])];
        }

        static double Field(string cell) => cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);
        static double ApartDb(string[] a, string[] b) => Math.Max(Math.Abs(Field(a[3]) - Field(b[3])), Math.Abs(Field(a[5]) - Field(b[5])));
        if (other is not null)
        {
            var pairs = RowsOf(tool).Zip(RowsOf(other)).ToList();
            var differing = pairs.Count(pair => !pair.First.Take(3).SequenceEqual(pair.Second.Take(3)));
            var mostDb = pairs.Max(pair => ApartDb(pair.First, pair.Second));
            Console.WriteLine($"  of {pairs.Count:N0} verdicts, {differing} differ; the fields by {mostDb:F2} dB at most");
        }
    }
}
