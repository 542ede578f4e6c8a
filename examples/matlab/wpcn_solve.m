function result = wpcn_solve(G, H, flags, command)
%WPCN_SOLVE Solves channels held in arrays, in MATLAB or Octave.
%   RESULT = WPCN_SOLVE(G, H, FLAGS, COMMAND) takes N_T x N_U x K and N_U x N_R x K arrays, or
%   cell arrays of K matrices, with an optional last axis of draws. FLAGS is text for the shell,
%   such as '--max-power 30dBm'. COMMAND is the path to wpcn, if that is not on the PATH.
if nargin < 3, flags = ''; end
if nargin < 4, command = 'wpcn'; end
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() remove_folder(folder));
channels = fullfile(folder, 'channels.mat');
results = fullfile(folder, 'results.mat');
save(channels, 'G', 'H', '-v7');
[code, output] = system(sprintf('"%s" solve "%s" --out "%s" %s', command, channels, results, flags));
% Codes 3 and 4 (infeasible, no allocation) are answers: see each draw's status.
if ~ismember(code, [0 3 4])
    error('wpcn:failed', 'wpcn exited with %d. %s', code, output);
end
result = load(results);
end

function remove_folder(folder)
delete(fullfile(folder, '*.mat'));
rmdir(folder);
end
