using MathNet.Numerics.LinearAlgebra;

namespace Flexure.Tests;

public class StiffnessCoreTests
{
    [Theory]
    [InlineData(6, 2)]
    [InlineData(120, 30)]
    [InlineData(260, 260)]
    public void Narrow_and_wide_systems_balance_their_loads(int size, int reach)
    {
        var random = new Random(size);
        var system = new StiffnessSystem(size);
        var dense = Matrix<double>.Build.Dense(size, size);
        for (var i = 1; i < size; i++)
        {
            foreach (var j in new[] { i - 1, random.Next(Math.Max(0, i - reach), i) })
            {
                var k = 1 + random.NextDouble();
                system.Add([i, j], [k, -k, -k, k]);
                (dense[i, i], dense[j, j], dense[i, j], dense[j, i]) = (dense[i, i] + k, dense[j, j] + k, dense[i, j] - k, dense[j, i] - k);
            }
        }

        system.Hold(0);
        system.Hold(3, 0.5);
        var loads = Enumerable.Range(0, size).Select(_ => random.NextDouble()).ToArray();
        var moved = system.Factorise().Solve(loads);

        var forces = dense * Vector<double>.Build.Dense(moved);
        Assert.Equal((0, 0.5), (moved[0], moved[3]));
        Assert.All(Enumerable.Range(0, size).Except([0, 3]), i => Close.To(loads[i], forces[i], floor: 1e-10));
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e12)]
    [InlineData(1e40)]
    public void Stiff_springs_riding_on_a_soft_one_share_their_load_exactly(double stiff)
    {
        var system = new ElasticSystem(3);
        system.Hold(0, 0.25);
        system.Add([new(1, 1), new(0, -1)], 2);
        system.Add([new(2, 1), new(1, -1)], stiff);
        system.Add([new(2, 1), new(1, -1)], 3 * stiff);

        var response = system.Factorise().Solve([0, 0, 8]);

        Assert.Equal(0, system.Mechanisms().Count);
        Close.To(2, response.Forces[1], 1e-12);
        Close.To(6, response.Forces[2], 1e-12);
        Close.To(4.25 + (2 / stiff), response.Displacements[2], 1e-12);
        Close.To(-8, response.Reactions[0], 1e-12);
    }

    [Fact]
    public void Rigid_bars_between_walls_share_a_load_by_the_lever_rule()
    {
        var system = new ElasticSystem(3);
        system.Hold(0);
        system.Hold(2);
        system.Add([new(1, 1), new(0, -1)], 1 / 2.0, rigid: true);
        system.Add([new(2, 1), new(1, -1)], 1 / 6.0, rigid: true);

        var response = system.Factorise().Solve([0, 8, 0]);

        Assert.Equal(0, response.Displacements[1]);
        Close.To(6, response.Forces[0]);
        Close.To(-2, response.Forces[1]);
    }

    [Fact]
    public void Two_bars_in_line_leave_their_joint_free_to_move_across_them()
    {
        var system = new ElasticSystem(2);
        system.Add([new(0, 0.6), new(1, 0.8)], 1);
        system.Add([new(0, -0.2 * 3), new(1, -0.1 - 0.7)], 1e9);

        var mechanisms = system.Mechanisms();

        Assert.Equal(1, mechanisms.Count);
        Close.To(-0.75, mechanisms.Shape(0)[1] / mechanisms.Shape(0)[0]);
    }
}
