using System.Security.Cryptography;
using System.Text;

namespace ItuFormats;

/// <summary>Gives each assignment of a list its reference, field 13X: a country, a year, and digits that follow from its id.</summary>
internal sealed class HcmReferences(string sender, int year)
{
    private const int Processes = 1_000_000;
    private const int FrequenciesInProcess = 99;

    private readonly HashSet<string> taken = [];

    /// <summary>Keeps one that an assignment has already. False if another has it too.</summary>
    public bool TryKeep(string reference) => taken.Add(reference);

    public string New(string id)
    {
        for (var attempt = 0; ; attempt++)
        {
            var hash = BitConverter.ToUInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{id} {attempt}")));
            var (process, frequency) = (hash % Processes, 1 + (hash / Processes % FrequenciesInProcess));
            var reference = FormattableString.Invariant($"{sender,-3}{year % 100:00}{process:000000}{frequency:00}11");
            if (taken.Add(reference))
            {
                return reference;
            }
        }
    }
}
