namespace ItuFormats.Tests;

public sealed class DurableWritingTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    [Fact]
    public void A_file_that_is_made_slowly_is_written_whole()
    {
        var pieces = Enumerable.Range(1, 5).Select(number => Enumerable.Repeat((byte)number, 50_000).ToArray()).ToList();
        void WriteSlowly(Stream stream) =>
            pieces.ForEach(piece =>
            {
                stream.Write(piece);
                Thread.Sleep(25);
            });

        using (var stream = File.Create(path))
        {
            new OutputFile("slow", WriteSlowly).WriteDurably(stream);
        }

        Assert.Equal(pieces.SelectMany(piece => piece), File.ReadAllBytes(path));
    }

    [Fact]
    public void A_failure_to_make_the_file_comes_out_as_it_is()
    {
        using var stream = File.Create(path);
        var file = new OutputFile("failing", _ => throw new InvalidDataException("its cause"));
        Assert.Equal("its cause", Assert.Throws<InvalidDataException>(() => file.WriteDurably(stream)).Message);
    }

    public void Dispose() => File.Delete(path);
}
