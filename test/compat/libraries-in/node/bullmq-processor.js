export default (job) => job.data;
