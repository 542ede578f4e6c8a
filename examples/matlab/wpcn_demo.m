% Solves 20 Rayleigh draws of 3 users.
addpath(fileparts(mfilename('fullpath')));
rayleigh = @(gain_db, shape) sqrt(10^(gain_db / 10) / 2) * complex(randn(shape), randn(shape));
G = rayleigh(-40, [4 2 3 20]);
H = rayleigh(-90, [2 4 3 20]);

result = wpcn_solve(G, H, '--max-power 30dBm --objective max-min');

fprintf('optimal: %d of %d\n', sum(strcmp(result.status, 'optimal')), numel(result.status));
% A draw with no allocation has NaN, and counts as zero throughput.
throughput = result.throughput;
throughput(isnan(throughput)) = 0;
fprintf('mean throughputs: %s\n', mat2str(mean(throughput, 2)', 4));
