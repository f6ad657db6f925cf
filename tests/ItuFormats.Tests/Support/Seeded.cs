using CsCheck;

namespace ItuFormats.Tests;

internal static class Seeded
{
    /// <summary>Runs a property on the same cases every time; CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> property)
    {
        var random = new PCG(1, 20261221);
        for (var i = 0; i < count; i++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception e)
            {
                throw new Xunit.Sdk.XunitException($"Case {i}: {CsCheck.Check.Print(value)}\n{e}");
            }
        }
    }

    /// <summary>Evenly spread, in steps of 10^−decimals.</summary>
    public static Gen<double> Between(double least, double most, int decimals = 6) =>
        Gen.Long[(long)Math.Round(least * Math.Pow(10, decimals)), (long)Math.Round(most * Math.Pow(10, decimals))]
            .Select(steps => Math.Round(steps / Math.Pow(10, decimals), decimals));

    public static Gen<T> Pick<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    public static Gen<double?> Maybe(this Gen<double> values) => Gen.Select(Gen.Bool, values, (isThere, value) => isThere ? value : (double?)null);
}
